#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

/// The boundary between the core and the module that links LibTorch. It knows neither Qt nor Eigen. The module does
/// the arithmetic; every random draw and every decision about training is the core's. Matrices are row-major.
namespace evensides::network {

/// How a layer mixes a player's row with those of their neighbours.
enum class Propagation {
    None,
    /// D^-1/2 A D^-1/2, where A holds the self-loops too.
    Convolution,
    /// Row i takes from row j in proportion to A_ij exp(LeakyReLU(a . h_i + b . h_j)).
    Attention
};
enum class Activation { None, Relu, Tanh };

/// H' = activation(propagation(H W + E) + bias).
struct Layer {
    int inputs = 0;
    int outputs = 0;
    Propagation propagation = Propagation::None;
    Activation activation = Activation::None;
    /// The rows of E, which is the same as a one-hot input for each player; 0 for no E.
    int identities = 0;

    /// The layer's parameters are W, E, the bias and (a, b), in this order, each `outputs` wide.
    int parameterRows() const { return inputs + identities + 1 + (propagation == Propagation::Attention ? 2 : 0); }
};

/// A view of the caller's numbers; not std::span, because the module is C++17.
struct Values {
    const double* data = nullptr;
    std::size_t size = 0;
};

/// Weighted pairs of rows.
struct Pairs {
    std::vector<std::int64_t> first, second;
    std::vector<double> weights;

    void add(std::int64_t a, std::int64_t b, double weight) {
        first.push_back(a);
        second.push_back(b);
        weights.push_back(weight);
    }
};

struct Input {
    int rows = 0;
    Values features;
    /// The entries of the symmetric A, a self-loop for every row included. Null where no layer propagates.
    const Pairs* adjacency = nullptr;
};

/// What the output is compared with. The loss is the sum of the parts that are given.
struct Target {
    /// sum over the cells of weight * (output - value)^2.
    Values values, weights;
    /// sum of |w| softplus(-sign(w) sharpness (u_i . u_j - threshold)), with u = output / sqrt(|output|^2 + 1).
    /// A pair that is linked has a positive weight w, and one that is not a negative one.
    const Pairs* pairs = nullptr;
    double sharpness = 1;
    double threshold = 0;
};

/// A stack of layers with its Adam optimiser. Models share nothing, so each thread may train its own.
class Model {
public:
    virtual ~Model() = default;

    /// The output of the first `depth` layers.
    virtual std::vector<double> run(const Input& input, int depth) const = 0;
    virtual double loss(const Input& input, const Target& target) const = 0;
    /// One step of Adam. Returns the loss before the step.
    virtual double step(const Input& input, const Target& target, double learningRate, double weightDecay) = 0;
    /// Of the loss in the last step.
    virtual std::vector<double> gradient() const = 0;

    virtual std::vector<double> parameters() const = 0;
    virtual void setParameters(const std::vector<double>& values) = 0;
};

/// The module's one exported function. The caller owns the model, whose parameters start at 0.
using CreateModel = Model* (*)(const Layer* layers, int count);
/// The number rises with every change to this file, so that a module left over from another release is refused.
inline constexpr const char* createModelSymbol = "evensidesCreateModel2";

} // namespace evensides::network
