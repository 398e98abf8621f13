#include "core/embed/embedding_data.h"
#include "core/support/fingerprint.h"

#include <algorithm>

namespace evensides {
namespace {

bool hasSomethingToLearn(const Roster& roster) {
    return !roster.skills.isEmpty() && roster.activeCount() > 0;
}

bool hasRequestToday(const Roster& roster) {
    return std::ranges::any_of(roster.links, [&](const Link& link) {
        return link.kind == LinkKind::Request && link.from != link.to && roster.player(link.from).active &&
               roster.player(link.to).active;
    });
}

void addNetworkInputs(Fingerprint& hash, const Roster& roster, const Settings& settings) {
    hash.add(settings.embedding);
    for (const Link& link : roster.links)
        hash.add(link.from.value).add(link.to.value).add(link.kind).add(link.weight);
    for (const ColumnId column : settings.featureColumns) {
        const qsizetype index = roster.indexOf(column).value();
        for (const Player& player : roster.players) {
            if (player.active)
                hash.add(player.cells[index]);
        }
    }
}

} // namespace

bool usesGraphNetwork(const Roster& roster, const Settings& settings) {
    return settings.embedding != EmbeddingKind::None && hasSomethingToLearn(roster) &&
           (settings.method == Method::Paper || hasRequestToday(roster));
}

bool needsEmbedding(const Roster& roster, const Settings& settings) {
    return usesGraphNetwork(roster, settings) ||
           (settings.effectiveReduction() == Reduction::Autoencoder && hasSomethingToLearn(roster));
}

QString embeddingStageName(const Roster& roster, const Settings& settings) {
    if (!usesGraphNetwork(roster, settings))
        return QStringLiteral("autoencoder");
    return settings.embedding == EmbeddingKind::Gat ? QStringLiteral("gat") : QStringLiteral("gcn");
}

std::uint64_t embeddingFingerprint(const Roster& roster, const Settings& settings) {
    Fingerprint hash;
    hash.add(settings.seed).add(settings.effectiveReduction() == Reduction::Autoencoder).add(roster.skills.size());
    for (const Skill& skill : roster.skills)
        hash.add(skill.scale.minimum).add(skill.scale.maximum).add(skill.scale.lowerIsBetter);
    for (const Player& player : roster.players) {
        if (!player.active)
            continue;
        hash.add(player.id.value);
        for (const Rating& rating : player.ratings)
            hash.add(rating.has_value()).add(rating.value_or(0));
    }
    if (usesGraphNetwork(roster, settings))
        addNetworkInputs(hash, roster, settings);
    return hash.value();
}

bool isCurrent(const Embedding& embedding, const Roster& roster, const Settings& settings) {
    return (!embedding.cutShortBy || *embedding.cutShortBy == settings.timeLimit.value_or(0)) &&
           embedding.inputs == embeddingFingerprint(roster, settings);
}

} // namespace evensides
