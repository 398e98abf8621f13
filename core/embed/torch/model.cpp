#include "core/embed/torch/operations.h"

#include <ATen/Parallel.h>
#include <torch/optim/adam.h>

#include <mutex>

namespace evensides::network {
namespace {

std::int64_t parameterCount(c10::ArrayRef<Layer> layers) {
    std::int64_t count = 0;
    for (const Layer& layer : layers)
        count += std::int64_t{layer.parameterRows()} * layer.outputs;
    return count;
}

std::vector<double> valuesOf(const at::Tensor& tensor) {
    const at::Tensor dense = tensor.contiguous();
    return {dense.data_ptr<double>(), dense.data_ptr<double>() + dense.numel()};
}

/// All parameters are one flat tensor, so that a step of the optimiser costs the same few calls for any network.
class TorchModel final : public Model {
public:
    explicit TorchModel(c10::ArrayRef<Layer> layers)
        : m_layers(layers.begin(), layers.end()),
          m_parameters(at::zeros({parameterCount(layers)}, at::kDouble).set_requires_grad(true)),
          m_optimiser(std::vector{m_parameters}) {}

    std::vector<double> run(const Input& input, int depth) const override {
        const c10::ArrayRef<Layer> layers = c10::ArrayRef<Layer>(m_layers).slice(0, depth);
        return valuesOf(forward(layers, m_parameters.detach().narrow(0, 0, parameterCount(layers)), input));
    }

    double loss(const Input& input, const Target& target) const override {
        return lossOf(forward(m_layers, m_parameters.detach(), input), target).item<double>();
    }

    double step(const Input& input, const Target& target, double learningRate, double weightDecay) override {
        static_cast<torch::optim::AdamOptions&>(m_optimiser.param_groups().front().options())
            .lr(learningRate)
            .weight_decay(weightDecay);
        m_optimiser.zero_grad();
        const at::Tensor value = lossOf(forward(m_layers, m_parameters, input), target);
        value.backward();
        m_optimiser.step();
        return value.item<double>();
    }

    std::vector<double> gradient() const override { return valuesOf(m_parameters.grad()); }
    std::vector<double> parameters() const override { return valuesOf(m_parameters.detach()); }
    void setParameters(const std::vector<double>& values) override { m_parameters.detach().copy_(viewOf(values)); }

private:
    std::vector<Layer> m_layers;
    at::Tensor m_parameters;
    torch::optim::Adam m_optimiser;
};

} // namespace

extern "C" Model* evensidesCreateModel2(const Layer* layers, int count) {
    // With more threads the order of a sum, and so the result, would depend on the machine.
    static std::once_flag once;
    std::call_once(once, [] { at::set_num_threads(1); });
    // OpenMP keeps the count for each calling thread.
    at::init_num_threads();
    return new TorchModel({layers, static_cast<std::size_t>(count)});
}

} // namespace evensides::network
