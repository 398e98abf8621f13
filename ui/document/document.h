#pragma once

#include "core/embed/acquaintance/acquaintances.h"
#include "core/pipeline/form_teams.h"

#include <QObject>
#include <QUndoStack>

#include <functional>

namespace evensides {

struct Learning;

/// The parts of a document that a change touched.
enum class Change {
    /// Columns or skills.
    Columns = 1 << 0,
    /// Players, their names, ratings, cells or attendance.
    Players = 1 << 1,
    /// Links or unresolved names.
    Links = 1 << 2,
    Rules = 1 << 3,
    Settings = 1 << 4,
    /// The lineup that is shown, or its verdict.
    Teams = 1 << 5,
    Layout = 1 << 6,
    /// `profile()` may differ.
    Profile = 1 << 7,
    /// `assessment()` may differ.
    Assessment = 1 << 8,
    /// Another project took this one's place; every other flag is set too.
    Replaced = 1 << 9,
    /// Rounds, games or the names of former players.
    Season = 1 << 10
};
Q_DECLARE_FLAGS(Changes, Change)

/// The open project with its undo stack, and what the pages share: derived figures and the selection.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);

    const Project& project() const { return m_project; }
    const Roster& roster() const { return m_project.roster; }
    QUndoStack& undoStack() { return m_undoStack; }
    /// Whether the project is still this one. Ratings that have been learnt since are no edit, and do not count.
    bool holds(Project earlier) const;

    /// Starts over with this project, and an empty undo stack that counts as saved.
    void replace(const Project& project);

    /// The only way to change the project: one undo step named `text`, or none if nothing changes. Edits in a row
    /// with the same non-empty `mergeKey` (a slider being dragged) become one step.
    void edit(const QString& text, const std::function<void(Project&)>& change, const QString& mergeKey = {});

    /// The project's lineup, or the best so far of a run in progress.
    const Lineup& shownLineup() const { return m_preview ? *m_preview : m_project.lineup; }
    bool showsPreview() const { return m_preview.has_value(); }
    void setPreview(std::optional<Lineup> lineup);

    /// Worked out on demand; a reference lasts until the next change.
    const Profile& profile() const;
    /// Of `shownLineup()`.
    const Assessment& assessment() const;

    /// From the last run; it may no longer be current.
    const EmbeddingPtr& embedding() const { return m_embedding; }
    void setEmbedding(const EmbeddingPtr& embedding);

    /// Who is likely to know whom. Worked out on demand; the reference lasts until the next change.
    const Acquaintances& acquaintances() const;
    /// Learnt in the background; it may no longer be current.
    const LinkModelPtr& linkModel() const { return m_linkModel; }
    void setLinkModel(const LinkModelPtr& model);

    /// What the season's results say; null without any. It follows each change after a moment.
    const std::shared_ptr<const Learning>& learning() const { return m_learning; }
    /// Also sets `Season::learnt`, which follows from the rest of the project and so is no undo step.
    void setLearning(const std::shared_ptr<const Learning>& learning);

    /// Why the last run was impossible. Cleared when players, rules, settings or teams change.
    const QList<ConflictItem>& conflict() const { return m_conflict; }
    void setConflict(const QList<ConflictItem>& conflict);

    const QSet<PlayerId>& selection() const { return m_selection; }
    void setSelection(const QSet<PlayerId>& players);

Q_SIGNALS:
    void changed(evensides::Changes changes);
    void selectionChanged();
    void conflictChanged();

private:
    friend class EditCommand;
    void install(const Project& project, Changes changes = {});
    void announce(Changes changes);

    Project m_project;
    QUndoStack m_undoStack;
    std::optional<Lineup> m_preview;
    EmbeddingPtr m_embedding;
    LinkModelPtr m_linkModel;
    std::shared_ptr<const Learning> m_learning;
    QList<ConflictItem> m_conflict;
    QSet<PlayerId> m_selection;
    mutable std::optional<Profile> m_profile;
    mutable std::optional<Assessment> m_assessment;
    mutable std::optional<Acquaintances> m_acquaintances;
};

Q_DECLARE_OPERATORS_FOR_FLAGS(Changes)

} // namespace evensides
