# The network module: the only code that sees LibTorch.
