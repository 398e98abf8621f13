#include "core/embed/torch/operations.h"

#include <ATen/ops/_sparse_coo_tensor_unsafe.h>
#include <ATen/ops/from_blob.h>
#include <ATen/ops/leaky_relu.h>
#include <ATen/ops/softplus.h>
#include <ATen/ops/stack.h>
#include <ATen/ops/zeros.h>

namespace evensides::network {
namespace {

at::Tensor tensorOf(Values values) {
    return at::from_blob(const_cast<double*>(values.data), {static_cast<std::int64_t>(values.size)}, at::kDouble);
}

at::Tensor indexesOf(const std::vector<std::int64_t>& rows) {
    return at::from_blob(const_cast<std::int64_t*>(rows.data()), {static_cast<std::int64_t>(rows.size())}, at::kLong);
}

/// The edge list of one forward pass. Both kinds of propagation cost one multiplication per entry and channel.
class Graph {
public:
    Graph(const Pairs& adjacency, std::int64_t rows)
        : m_rows(rows), m_to(indexesOf(adjacency.first)), m_from(indexesOf(adjacency.second)),
          m_weights(viewOf(adjacency.weights)) {}

    at::Tensor convolve(const at::Tensor& hidden) {
        if (!m_normalised.defined()) {
            const at::Tensor scale = sumByRow(m_weights).rsqrt();
            const at::Tensor values = m_weights.mul(scale.gather(0, m_to)).mul(scale.gather(0, m_from));
            m_normalised = at::_sparse_coo_tensor_unsafe(at::stack({m_to, m_from}), values, {m_rows, m_rows},
                                                         values.options().layout(at::kSparse));
        }
        return m_normalised.mm(hidden);
    }

    at::Tensor attend(const at::Tensor& hidden, const at::Tensor& own, const at::Tensor& other) const {
        constexpr double slope = 0.2;
        // Bounding the scores keeps the softmax finite without a maximum for each row.
        constexpr double bound = 30;
        const at::Tensor scores = hidden.mv(own).gather(0, m_to).add(hidden.mv(other).gather(0, m_from));
        const at::Tensor shares = at::leaky_relu(scores, slope).clamp(-bound, bound).exp().mul(m_weights);
        const at::Tensor messages = hidden.index_select(0, m_from).mul(shares.unsqueeze(1));
        return at::zeros(hidden.sizes(), at::kDouble).index_add(0, m_to, messages).div(sumByRow(shares).unsqueeze(1));
    }

private:
    at::Tensor sumByRow(const at::Tensor& entries) const {
        return at::zeros({m_rows}, at::kDouble).scatter_add(0, m_to, entries);
    }

    std::int64_t m_rows;
    at::Tensor m_to, m_from, m_weights, m_normalised;
};

at::Tensor activate(const at::Tensor& hidden, Activation activation) {
    if (activation == Activation::None)
        return hidden;
    return activation == Activation::Relu ? hidden.relu() : hidden.tanh();
}

at::Tensor applyLayer(const Layer& layer, const at::Tensor& parameters, at::Tensor hidden, Graph& graph) {
    const int attentionRows = layer.parameterRows() - layer.inputs - layer.identities - 1;
    const std::vector<at::Tensor> parts = parameters.view({layer.parameterRows(), layer.outputs})
                                              .split_with_sizes({layer.inputs, layer.identities, 1, attentionRows});
    const bool convolves = layer.propagation == Propagation::Convolution;
    // (A H) W = A (H W), and the sparse product is cheaper on the narrower side.
    const bool convolvesFirst = convolves && layer.identities == 0 && layer.inputs <= layer.outputs;
    if (convolvesFirst)
        hidden = graph.convolve(hidden);
    if (layer.identities == 0)
        hidden = hidden.mm(parts[0]);
    else
        hidden = layer.inputs == 0 ? parts[1] : parts[1].addmm(hidden, parts[0]);
    if (convolves && !convolvesFirst)
        hidden = graph.convolve(hidden);
    else if (layer.propagation == Propagation::Attention)
        hidden = graph.attend(hidden, parts[3][0], parts[3][1]);
    return activate(hidden.add(parts[2]), layer.activation);
}

at::Tensor pairLoss(const at::Tensor& output, const Target& target) {
    const at::Tensor unit = output.mul(output.mul(output).sum(1, true).add(1).rsqrt());
    const at::Tensor weights = viewOf(target.pairs->weights);
    const at::Tensor similarity = unit.index_select(0, indexesOf(target.pairs->first))
                                      .mul(unit.index_select(0, indexesOf(target.pairs->second)))
                                      .sum(1);
    return at::softplus(similarity.sub(target.threshold).mul(weights.sign().mul(-target.sharpness))).dot(weights.abs());
}

} // namespace

at::Tensor viewOf(const std::vector<double>& values) {
    return tensorOf({values.data(), values.size()});
}

at::Tensor forward(c10::ArrayRef<Layer> layers, const at::Tensor& parameters, const Input& input) {
    const Pairs noEdges;
    Graph graph(input.adjacency ? *input.adjacency : noEdges, input.rows);
    std::vector<std::int64_t> sizes;
    for (const Layer& layer : layers)
        sizes.push_back(std::int64_t{layer.parameterRows()} * layer.outputs);
    const std::vector<at::Tensor> blocks = parameters.split_with_sizes(sizes);
    at::Tensor hidden = tensorOf(input.features).view({input.rows, layers.front().inputs});
    for (std::size_t i = 0; i < layers.size(); ++i)
        hidden = applyLayer(layers[i], blocks[i], hidden, graph);
    return hidden;
}

at::Tensor lossOf(const at::Tensor& output, const Target& target) {
    at::Tensor loss = at::zeros({}, at::kDouble);
    if (target.values.size > 0) {
        const at::Tensor errors = output.reshape({-1}).sub(tensorOf(target.values));
        loss = loss.add(errors.mul(errors).dot(tensorOf(target.weights)));
    }
    return target.pairs ? loss.add(pairLoss(output, target)) : loss;
}

} // namespace evensides::network
