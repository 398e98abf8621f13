#include "core/io/import/columns/link_roles.h"

#include "core/io/import/columns/player_references.h"
#include "core/io/import/columns/questions.h"
#include "core/io/import/columns/skill_roles.h"
#include "core/io/import/names/link_columns.h"
#include "core/io/import/names/shared_labels.h"
#include "core/io/import/words/cell_words.h"
#include "core/io/import/words/folding.h"
#include "core/support/text.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>
#include <functional>

namespace evensides {
namespace {

/// By the title without its small print, in which "we cannot promise a place with friends" asks nobody to be avoided.
std::optional<ColumnRole> linkRoleByTitle(const PlannedColumn& column) {
    static const QRegularExpression clauseEnd(R"([(?!.;*\[]|\s[-–—]\s)");
    static const Topic smallPrint("small-print");
    QStringList clauses = column.title.left(400).split(clauseEnd);
    for (qsizetype at = clauses.size() - 1; at > 0; --at) {
        if (smallPrint.fits(foldText(clauses.at(at))))
            clauses.removeAt(at);
    }
    const QString title = foldTitle(clauses.join(u' '));
    if (hasCue(title, Cue::Avoid))
        return ColumnRole::Avoid;
    return hasCue(title, Cue::Requests) ? std::optional(ColumnRole::Requests) : std::nullopt;
}

enum class Likelihood { No, Perhaps, Yes };

/// Ratings from 1 to 5 are all ids too where the players are numbered from 1, so numbers need more to show for it.
Likelihood numbersAreIds(const ColumnFacts& column, const PlayersNamed& found, bool titled, qsizetype players) {
    static const Topic choosing("choosing");
    constexpr double rareChance = -7;
    if (column.says(Cue::Skill) || found.direct * 10 < found.answers * 7)
        return Likelihood::No;
    if (titled)
        return Likelihood::Yes;
    if (found.own > 0 || found.direct * 10 < found.answers * 9)
        return Likelihood::No;
    if (column.says(Cue::Identifier) || found.logChance < rareChance)
        return Likelihood::Yes;
    if (column.isNumeric() &&
        (std::ranges::is_sorted(column.values) || std::ranges::is_sorted(column.values, std::greater())))
        return Likelihood::No;
    // Ratings are seldom each other's ids.
    const bool couples = found.returned == found.answers && found.answers * 2 <= players;
    if (found.returned >= 4 && players >= 8 &&
        (couples || (found.returned * 5 >= found.direct * 2 && found.targets > 5)))
        return Likelihood::Yes;
    // Choices reach all through the list, and beyond any usual scale.
    if (found.span <= 10 || found.span < 0.7 * static_cast<double>(players) || column.says(Cue::Age) ||
        column.says(Cue::Contact) || column.says(Cue::Paperwork))
        return Likelihood::No;
    if (choosing.fits(column.title))
        return Likelihood::Yes;
    return column.distinct < players && found.direct == found.answers ? Likelihood::Perhaps : Likelihood::No;
}

/// Columns that point at players for a reason that their titles do not give.
struct LinkDoubt {
    /// What the titles have besides their numbers, so that "Pick 1" and "Pick 2" are one question.
    QString stem;
    ColumnRole likeliest = ColumnRole::Other;
    /// Empty where they are not read as links meanwhile.
    std::optional<ColumnRole> inForce;
    QStringList titles;
    QStringList examples;
};

void askAboutLinks(ImportPlan& plan, const LinkDoubt& doubt) {
    const QList<std::pair<ColumnRole, QString>> readings{{ColumnRole::Requests, Text::tr("Requests")},
                                                         {ColumnRole::Avoid, Text::tr("Players to avoid")},
                                                         {ColumnRole::Other, Text::tr("Neither")}};
    QList<ImportAnswer> answers;
    for (const auto& [role, text] : readings) {
        answers.insert(role == doubt.likeliest ? 0 : answers.size(),
                       role == doubt.inForce.value_or(ColumnRole::Other)
                           ? ImportAnswer{text, {}}
                           : columnAnswer(text, doubt.titles, {.role = role}));
    }
    ask(plan, Doubt::Links, doubt.titles,
        Text::tr("Cells of %1 point at other players (%2): are these requests, or players to avoid?")
            .arg(quoteCells(doubt.titles, 5), quoteCells(doubt.examples, 2)),
        answers);
}

std::optional<LinkDoubt> judgeByCells(RoleDraft& draft, qsizetype at, const PlayersNamed& found) {
    static const Topic against("against");
    static const Topic official("named-official");
    static const QRegularExpression digits(R"(\d+)");
    const ColumnFacts& column = draft.facts.at(at);
    const auto byTitle = linkRoleByTitle(draft.plan.columns.at(at));
    const int pointing = found.direct + found.inText;
    const Likelihood ids =
        found.byNumber ? numbersAreIds(column, found, byTitle.has_value(), draft.plan.players.size()) : Likelihood::Yes;
    if (pointing == 0 || found.own * 2 > pointing || ids == Likelihood::No)
        return {};
    const bool most = pointing * 2 >= found.answers;
    if (byTitle && most) {
        draft.roles[at] = byTitle;
        return {};
    }
    // A captain or an evaluator is named by many; friends are about as many as those who ask for them.
    const bool few = found.targets * 3 <= pointing;
    const bool ofOthers = column.title.count(u' ') < 3 && (column.says(Cue::SomeoneElse) || column.says(Cue::Category));
    const bool remarks = column.says(Cue::Notes);
    const bool byChance = (found.inText == 0 && pointing * 5 < found.answers) || (pointing < 2 && !most);
    if (official.fits(column.title) || (few && ofOthers) || (byChance && !remarks))
        return {};
    const ColumnRole kind = byTitle.value_or(against.fits(column.title) ? ColumnRole::Avoid : ColumnRole::Requests);
    const bool likely = ids == Likelihood::Yes && !few && !ofOthers && (most || remarks);
    if (likely && !remarks)
        draft.roles[at] = kind;
    return LinkDoubt{QString(column.title).remove(digits),
                     likely ? kind : ColumnRole::Other,
                     draft.roles.at(at),
                     {draft.titleOf(at)},
                     found.examples};
}

void addDoubt(QList<LinkDoubt>& doubts, const LinkDoubt& doubt) {
    const auto alike = std::ranges::find_if(
        doubts, [&](const LinkDoubt& other) { return other.stem == doubt.stem && other.inForce == doubt.inForce; });
    if (alike == doubts.end())
        doubts << doubt;
    else
        alike->titles += doubt.titles;
}

/// "Matters a lot", under "Partner priority".
bool holdsStockAnswers(const ColumnFacts& column, const PlayerReferences& references, qsizetype at) {
    const auto isPhrase = [](const QString& cell) { return cell.contains(u' ') && cell.section(u' ', -1).isLower(); };
    if (column.distinct > 12 || column.isNumeric() ||
        (column.share(isPhrase) < 0.5 && column.distinct * 4 > column.filled.size()))
        return false;
    const PlayersNamed found = references.in(at);
    return found.answers >= 3 && found.answers > column.distinct && found.direct + found.inText + found.partial == 0;
}

bool holdsSharedLabels(const RoleDraft& draft, qsizetype at) {
    return asksForSharedLabel(draft.titleOf(at)) && !rowsBySharedLabel(draft.plan.cellsOf(at)).isEmpty();
}

} // namespace

void findLinksByTitle(RoleDraft& draft) {
    for (const qsizetype at : draft.freeColumns()) {
        const ColumnFacts& column = draft.facts.at(at);
        const auto role = linkRoleByTitle(draft.plan.columns.at(at));
        if (holdsSharedLabels(draft, at)) {
            draft.roles[at] = role.value_or(ColumnRole::Requests);
            draft.plan.columns[at].note =
                Text::tr("Players who have the same entry in “%1” are linked to each other.").arg(draft.titleOf(at));
            continue;
        }
        if (!role || column.says(Cue::OtherWish) || column.isNumeric() || isRatedInWords(column))
            continue;
        if (column.share([](const QString& cell) { return meansYes(cell) == true; }) <= 0.2)
            draft.roles[at] = role;
    }
}

void findLinksByCells(RoleDraft& draft, const QList<ColumnChoice>& chosen) {
    for (qsizetype at = 0; at < draft.roles.size(); ++at)
        draft.plan.columns[at].role = draft.roles[at].value_or(ColumnRole::Other);
    const PlayerReferences references(draft);
    QList<LinkDoubt> doubts;
    for (qsizetype at = 0; at < draft.roles.size(); ++at) {
        const ColumnFacts& column = draft.facts.at(at);
        if (chosen[at].role || column.filled.isEmpty())
            continue;
        const ColumnRole before = draft.roles.value(at - 1).value_or(ColumnRole::Other);
        if (const auto role = draft.roles.at(at)) {
            if (linkKindOf(*role) && !holdsSharedLabels(draft, at) && holdsStockAnswers(column, references, at)) {
                draft.roles[at].reset();
                draft.plan.columns[at].note =
                    Text::tr("“%1” names no player, and is not read as requests.").arg(draft.titleOf(at));
            }
        } else if (column.title.isEmpty() && linkKindOf(before) && !column.isNumeric()) {
            // Requests typed with commas and no quotes run on into columns that have no title.
            draft.roles[at] = before;
        } else if (!column.isNumeric() || !column.says(Cue::Skill)) {
            if (const auto doubt = judgeByCells(draft, at, references.in(at)))
                addDoubt(doubts, *doubt);
        }
    }
    for (const LinkDoubt& doubt : std::as_const(doubts))
        askAboutLinks(draft.plan, doubt);
}

} // namespace evensides
