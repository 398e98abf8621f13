#include "core/embed/training/network_library.h"
#include "core/embed/training/training_data.h"
#include "core/support/random.h"

#include <gmock/gmock.h>

namespace evensides {
namespace {

using network::Activation;
using network::Layer;
using network::Propagation;

constexpr int nodes = 7;

RowMatrix normalMatrix(int rows, int columns, Random& random) {
    RowMatrix matrix(rows, columns);
    for (double& cell : matrix.reshaped())
        cell = random.normal();
    return matrix;
}

RowMatrix attentionOf(const RowMatrix& adjacency, const RowMatrix& hidden, const RowMatrix& vectors) {
    RowMatrix shares = adjacency;
    for (int i = 0; i < nodes; ++i) {
        for (int j = 0; j < nodes; ++j) {
            const double score = hidden.row(i).dot(vectors.row(0)) + hidden.row(j).dot(vectors.row(1));
            shares(i, j) *= std::exp(score > 0 ? score : 0.2 * score);
        }
        shares.row(i) /= shares.row(i).sum();
    }
    return shares;
}

/// A small weighted graph with one lone node, and a model with random parameters.
class NetworkModule : public testing::TestWithParam<Propagation> {
protected:
    NetworkModule() {
        for (const auto& [a, b, weight] : {std::tuple(0, 1, 1.0), {1, 2, 2.5}, {0, 2, 0.5}, {2, 3, 1.0}, {4, 5, 3.0}})
            dense(a, b) = dense(b, a) = weight;
        for (int i = 0; i < nodes; ++i) {
            for (int j = 0; j < nodes; ++j) {
                if (dense(i, j) > 0)
                    adjacency.add(i, j, dense(i, j));
            }
        }
    }

    void build(int identities, Activation activation) {
        layers = {{3, 5, GetParam(), activation, identities}, {5, 2, GetParam()}};
        model.reset(NetworkLibrary::installed().wait({})(layers.data(), 2));
        parameters = model->parameters();
        for (double& parameter : parameters)
            parameter = 0.6 * random.normal();
        model->setParameters(parameters);
    }

    network::Input input() const { return {nodes, cellsOf(features), &adjacency}; }

    RowMatrix denseOutput() const {
        RowMatrix hidden = features;
        const double* next = parameters.data();
        for (const Layer& layer : layers) {
            const RowMatrix block = Eigen::Map<const RowMatrix>(next, layer.parameterRows(), layer.outputs);
            next += block.size();
            hidden = hidden.lazyProduct(block.topRows(layer.inputs)).eval();
            if (layer.identities > 0)
                hidden += block.middleRows(layer.inputs, nodes);
            RowMatrix mixing = RowMatrix::Identity(nodes, nodes);
            const Eigen::VectorXd scale = dense.rowwise().sum().cwiseSqrt().cwiseInverse();
            if (layer.propagation == Propagation::Convolution)
                mixing = scale.asDiagonal() * dense * scale.asDiagonal();
            else if (layer.propagation == Propagation::Attention)
                mixing = attentionOf(dense, hidden, block.bottomRows(2));
            hidden = mixing.lazyProduct(hidden).eval().rowwise() + block.row(layer.inputs + layer.identities);
            if (layer.activation == Activation::Relu)
                hidden = hidden.cwiseMax(0);
        }
        return hidden;
    }

    void expectGradientMatchesDifferences(const network::Target& target) {
        model->step(input(), target, 0.01, 0);
        const std::vector<double> gradient = model->gradient();
        ASSERT_EQ(gradient.size(), parameters.size());
        const auto lossWith = [&](std::size_t index, double change) {
            std::vector<double> changed = parameters;
            changed[index] += change;
            model->setParameters(changed);
            return model->loss(input(), target);
        };
        for (std::size_t i = 0; i < gradient.size(); ++i)
            EXPECT_NEAR(gradient[i], (lossWith(i, 1e-6) - lossWith(i, -1e-6)) / 2e-6, 1e-5) << "parameter " << i;
        EXPECT_THAT(gradient, testing::Contains(testing::Gt(0.01)));
    }

    Random random{5};
    RowMatrix dense = RowMatrix::Identity(nodes, nodes);
    RowMatrix features = normalMatrix(nodes, 3, random);
    network::Pairs adjacency;
    std::vector<Layer> layers;
    std::vector<double> parameters;
    std::unique_ptr<network::Model> model;
};

TEST_P(NetworkModule, PropagatesAsTheDenseFormula) {
    for (const int identities : {0, nodes}) {
        build(identities, Activation::Relu);
        const RowMatrix expected = denseOutput();
        EXPECT_THAT(model->run(input(), 2),
                    testing::Pointwise(testing::DoubleNear(1e-10), std::vector(expected.data(), expected.data() + 14)));
    }
}

TEST_P(NetworkModule, ReconstructionLossAndGradientAreRight) {
    build(0, Activation::Relu);
    const RowMatrix values = normalMatrix(nodes, 2, random);
    const RowMatrix weights = normalMatrix(nodes, 2, random).cwiseMax(0);
    const network::Target target{cellsOf(values), cellsOf(weights)};
    EXPECT_NEAR(model->loss(input(), target), (denseOutput() - values).cwiseAbs2().cwiseProduct(weights).sum(), 1e-9);
    expectGradientMatchesDifferences(target);
}

TEST_P(NetworkModule, LinkLossAndGradientAreRight) {
    build(nodes, Activation::Relu);
    const network::Pairs pairs{{0, 2, 3}, {1, 6, 4}, {1, -0.5, -2}};
    const network::Target target{.pairs = &pairs, .sharpness = 4, .threshold = 0.3};
    const RowMatrix output = denseOutput();
    const auto odds = [&](int a, int b) {
        const double lengths = (output.row(a).squaredNorm() + 1) * (output.row(b).squaredNorm() + 1);
        return std::exp(4 * (output.row(a).dot(output.row(b)) / std::sqrt(lengths) - 0.3));
    };
    EXPECT_NEAR(model->loss(input(), target),
                std::log1p(1 / odds(0, 1)) + 0.5 * std::log1p(odds(2, 6)) + 2 * std::log1p(odds(3, 4)), 1e-9);
    expectGradientMatchesDifferences(target);
}

TEST_P(NetworkModule, GradientThroughTanhIsRight) {
    build(0, Activation::Tanh);
    const RowMatrix ones = RowMatrix::Ones(nodes, 2);
    expectGradientMatchesDifferences({cellsOf(ones), cellsOf(ones)});
}

std::string nameOfPropagation(const testing::TestParamInfo<Propagation>& run) {
    return std::array{"Dense", "Gcn", "Gat"}[run.index];
}

INSTANTIATE_TEST_SUITE_P(Layers, NetworkModule,
                         testing::Values(Propagation::None, Propagation::Convolution, Propagation::Attention),
                         nameOfPropagation);

} // namespace
} // namespace evensides
