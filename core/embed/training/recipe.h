#pragma once

#include <algorithm>

namespace evensides {

struct Schedule {
    int steps = 0;
    /// At the start; it falls to a fifth by the last step.
    double learningRate = 0;
    double weightDecay = 0;
    /// In rough multiplications. A roster on which `steps` would cost more gets fewer, but never under `fewestSteps`.
    double work = 0;
    int fewestSteps = 20;
};

/// Every hyper-parameter of training. docs/network.md has the measurements behind them.
struct Recipe {
    /// The hidden layer has two units per skill, within these limits.
    int fewestHidden = 16;
    int mostHidden = 48;

    Schedule skills{.steps = 100, .learningRate = 0.04, .weightDecay = 1e-4, .work = 1.2e9};
    /// The share of the ratings that is hidden from the input in each step.
    double maskedCells = 0.1;

    Schedule links{.steps = 120, .learningRate = 0.03, .weightDecay = 1e-4, .work = 1.2e9};
    int linkHidden = 24;
    int linkChannels = 16;
    /// The share of the links that is hidden from the input in each step.
    double maskedLinks = 0.2;
    /// How loud the ratings are in the link head's input, beside categories and identities.
    double ratingsInLinks = 0.3;
    /// Of the first weights for the players' identities.
    double identityDeviation = 0.5;
    /// See `network::Target`. Two players above the threshold may form a circle.
    double sharpness = 7;
    double threshold = 0.5;

    /// For each fold.
    Schedule blanks{.steps = 50, .learningRate = 0.03, .weightDecay = 1e-2, .work = 4e8};
    int folds = 3;
    /// One player in so many is hidden whole in each step.
    int maskedOneIn = 4;
    /// The t statistic that the network's gain on held-out ratings must reach.
    double evidence = 2;

    Schedule autoencoder{.steps = 120, .learningRate = 0.04, .weightDecay = 1e-4, .work = 3e8};
    int decoderUnits = 8;

    int circlesPerPlayer = 4;

    /// Of two players with this similarity: 0 up to the threshold, and 1 at a similarity of 1.
    double closeness(double similarity) const { return std::max(0.0, similarity - threshold) / (1 - threshold); }
};

} // namespace evensides
