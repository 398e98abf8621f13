#include <QCoreApplication>

#include <benchmark/benchmark.h>

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    // Without it the network module is not found, and runs go on without the network.
    const QCoreApplication application(argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
