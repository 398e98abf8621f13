#pragma once

#include <functional>

namespace evensides {

/// `wanted`, or every core for 0.
int threadCount(int wanted);

/// Runs task(0) ... task(count - 1) on up to `threads` threads, this one included, and waits for them. The first
/// exception is thrown again here.
void runInParallel(int count, int threads, const std::function<void(int)>& task);

} // namespace evensides
