#include "core/support/parallel.h"

#include <QThread>

#include <algorithm>
#include <atomic>
#include <future>
#include <vector>

namespace evensides {

int threadCount(int wanted) {
    return wanted > 0 ? std::min(wanted, QThread::idealThreadCount()) : QThread::idealThreadCount();
}

void runInParallel(int count, int threads, const std::function<void(int)>& task) {
    std::atomic<int> next = 0;
    const auto work = [&] {
        for (int index = next++; index < count; index = next++)
            task(index);
    };
    std::vector<std::future<void>> others;
    for (int thread = 1; thread < std::min(count, threads); ++thread)
        others.push_back(std::async(std::launch::async, work));
    work();
    for (std::future<void>& other : others)
        other.get();
}

} // namespace evensides
