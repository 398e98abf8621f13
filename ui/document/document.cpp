#include "ui/document/document.h"

#include "core/results/learning.h"
#include "ui/document/edit_command.h"
#include "ui/document/results_keeper.h"

namespace evensides {
namespace {

/// Bounds the memory of a long evening with a large roster.
constexpr int undoLimit = 500;

Changes differences(const Project& before, const Project& after) {
    Changes changes;
    changes.setFlag(Change::Columns,
                    before.roster.columns != after.roster.columns || before.roster.skills != after.roster.skills);
    changes.setFlag(Change::Players, before.roster.players != after.roster.players);
    changes.setFlag(Change::Links, before.roster.links != after.roster.links ||
                                       before.roster.unresolved != after.roster.unresolved ||
                                       before.roster.reading != after.roster.reading);
    changes.setFlag(Change::Rules, before.rules != after.rules);
    changes.setFlag(Change::Settings, before.settings != after.settings);
    changes.setFlag(Change::Teams, before.lineup != after.lineup || before.verdict != after.verdict);
    changes.setFlag(Change::Layout, before.nodePositions != after.nodePositions);
    const Season& earlier = before.roster.season;
    const Season& later = after.roster.season;
    changes.setFlag(Change::Season, earlier.rounds != later.rounds || earlier.games != later.games ||
                                        earlier.formerPlayers != later.formerPlayers);
    changes.setFlag(Change::Profile, earlier.learnt != later.learnt);
    return changes;
}

} // namespace

Document::Document(QObject* parent) : QObject(parent) {
    m_undoStack.setUndoLimit(undoLimit);
    new ResultsKeeper(*this);
}

bool Document::holds(Project earlier) const {
    earlier.roster.season.learnt = m_project.roster.season.learnt;
    return earlier == m_project;
}

void Document::replace(const Project& project) {
    m_undoStack.clear();
    // Clearing a stack without steps does nothing, and would pass "unsaved" on from a pasted or restored roster.
    m_undoStack.setClean();
    m_preview.reset();
    m_embedding.reset();
    m_linkModel.reset();
    m_learning.reset();
    setSelection({});
    install(project, ~Changes());
}

void Document::edit(const QString& text, const std::function<void(Project&)>& change, const QString& mergeKey) {
    Project after = m_project;
    change(after);
    if (after != m_project)
        m_undoStack.push(new EditCommand(*this, text, std::move(after), mergeKey));
}

void Document::setPreview(std::optional<Lineup> lineup) {
    if (!lineup && !m_preview)
        return;
    m_preview = std::move(lineup);
    announce(Change::Teams);
}

const Profile& Document::profile() const {
    if (!m_profile)
        m_profile = buildProfile(m_project.roster, m_project.settings, m_embedding);
    return *m_profile;
}

const Assessment& Document::assessment() const {
    if (!m_assessment)
        m_assessment = assess(m_project, profile(), shownLineup());
    return *m_assessment;
}

void Document::setEmbedding(const EmbeddingPtr& embedding) {
    if (embedding == m_embedding)
        return;
    m_embedding = embedding;
    announce(Change::Profile);
}

const Acquaintances& Document::acquaintances() const {
    return m_acquaintances ? *m_acquaintances : m_acquaintances.emplace(m_project.roster, m_linkModel);
}

void Document::setLinkModel(const LinkModelPtr& model) {
    m_linkModel = model;
    m_acquaintances.reset();
}

void Document::setLearning(const std::shared_ptr<const Learning>& learning) {
    const auto learnt = learntInRoster(learning ? *learning : Learning(), m_project.roster);
    if (learning == m_learning && learnt == m_project.roster.season.learnt)
        return;
    m_learning = learning;
    m_project.roster.season.learnt = learnt;
    announce(Change::Profile);
}

void Document::setConflict(const QList<ConflictItem>& conflict) {
    if (conflict.isEmpty() && m_conflict.isEmpty())
        return;
    m_conflict = conflict;
    Q_EMIT conflictChanged();
}

void Document::setSelection(const QSet<PlayerId>& players) {
    if (players == m_selection)
        return;
    m_selection = players;
    Q_EMIT selectionChanged();
}

void Document::install(const Project& project, Changes changes) {
    changes |= differences(m_project, project);
    m_project = project;
    // No listener may see a selection, preview or conflict that speaks of what is gone.
    const bool deselected = m_selection.removeIf([&](PlayerId id) { return !m_project.roster.indexOf(id); }) > 0;
    if (m_preview && changes.testAnyFlags(Change::Players | Change::Teams)) {
        m_preview.reset();
        changes |= Change::Teams;
    }
    const bool conflictOutdated = !m_conflict.isEmpty() && changes != Change::Layout;
    if (conflictOutdated)
        m_conflict.clear();

    announce(changes);
    if (deselected)
        Q_EMIT selectionChanged();
    if (conflictOutdated)
        Q_EMIT conflictChanged();
}

void Document::announce(Changes changes) {
    if (changes.testAnyFlags(Change::Players | Change::Links))
        m_acquaintances.reset();
    if (changes.testAnyFlags(Change::Columns | Change::Players | Change::Links | Change::Settings | Change::Profile)) {
        m_profile.reset();
        changes |= Change::Profile;
    }
    if (changes.testAnyFlags(Change::Profile | Change::Rules | Change::Teams | Change::Season)) {
        m_assessment.reset();
        changes |= Change::Assessment;
    }
    Q_EMIT changed(changes);
}

} // namespace evensides
