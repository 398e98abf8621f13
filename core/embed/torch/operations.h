#pragma once

#include "core/embed/network_module.h"

#include <ATen/core/Tensor.h>

/// The formulas of `network_module.h` as differentiable tensor operations.
namespace evensides::network {

/// A view of the caller's memory, which is never written to.
at::Tensor viewOf(const std::vector<double>& values);

/// `parameters` is flat, and holds those of exactly these layers.
at::Tensor forward(c10::ArrayRef<Layer> layers, const at::Tensor& parameters, const Input& input);

at::Tensor lossOf(const at::Tensor& output, const Target& target);

} // namespace evensides::network
