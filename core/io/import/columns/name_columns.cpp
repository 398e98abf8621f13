#include "core/io/import/columns/name_columns.h"

#include "core/io/import/names/player_names.h"
#include "core/io/import/ratings/word_ratings.h"
#include "core/io/import/words/cell_words.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>

#include <functional>

namespace evensides {
namespace {

bool looksLikeName(const QString& cell) {
    static const QRegularExpression notInNames(R"([@:/]|\d{2}[-.]\d|^\d+ \w+ \w)");
    const QString name = withoutListMark(cell);
    return name.size() > 1 && name.size() <= 60 && name.front().isLetter() && name.count(u' ') <= 5 &&
           !name.contains(notInNames) && !meansYes(name) && !wordStanding(name);
}

bool hasSpace(const QString& cell) {
    return withoutListMark(cell).contains(u' ');
}

class NameFinder {
public:
    NameFinder(const QList<ColumnFacts>& facts, QList<std::optional<ColumnRole>>& roles)
        : m_facts(facts), m_roles(roles) {}

    bool byTitle() {
        const auto titled = [&](bool first, bool last) {
            return best([&](const ColumnFacts& column) {
                const bool fits = column.says(Cue::FirstName) == first && column.says(Cue::LastName) == last &&
                                  (first || last || column.says(Cue::Name));
                return fits && !column.isNumeric() ? titleMerit(column) : 0;
            });
        };
        const auto first = titled(true, false);
        const auto last = titled(false, true);
        auto whole = titled(true, true);
        whole = whole ? whole : titled(false, false);
        if (first && last && !(whole && m_facts[*whole].says(Cue::BareName) && repeats(*whole, *last)))
            return assign(first, last);
        // Beside "Vorname" or "Apellido", a plain "Name" or "Nombre" is the other half.
        if (whole && first && !last && !repeats(*whole, *first))
            return assign(first, whole);
        if (whole && last && !first && !repeats(*whole, *last))
            return assign(whole, last);
        return assign(whole ? whole : (first ? first : last));
    }

    bool byContent() {
        const auto merit = [](const ColumnFacts& column) {
            const bool other = column.says(Cue::Category) || column.says(Cue::Notes) || column.says(Cue::Skill) ||
                               column.says(Cue::SomeoneElse) || column.says(Cue::Present);
            const bool full = column.filled.size() * 5 >= column.cells.size() * 4;
            return !other && full && !column.isNumeric() && column.share(looksLikeName) >= 0.7 &&
                           column.isMostlyDistinct()
                       ? 1
                       : 0;
        };
        const bool onlyColumn = m_facts.size() == 1 && !m_roles.front() && !m_facts.front().isNumeric();
        const auto found = onlyColumn ? 0 : best(merit);
        if (!found)
            return false;
        const auto isHalf = [&](qsizetype column) {
            return column < m_facts.size() && !m_roles[column] && m_facts[column].title.isEmpty() &&
                   merit(m_facts[column]) > 0 && m_facts[column].share(hasSpace) < 0.3;
        };
        return isHalf(*found) && isHalf(*found + 1) ? assign(found, *found + 1) : assign(found);
    }

    bool byIdentifier() {
        return assign(best([](const ColumnFacts& column) {
            const bool unique = column.distinct == column.cells.size();
            const bool titled = column.says(Cue::Identifier) || column.says(Cue::Name) || column.says(Cue::Nickname);
            const bool handles =
                column.title.contains(u"user") || (column.says(Cue::ThePlayer) && !column.says(Cue::Skill));
            return unique && (titled || handles) ? 1 : 0;
        }));
    }

private:
    static int titleMerit(const ColumnFacts& column) {
        const bool own = column.says(Cue::ThePlayer);
        if (column.filled.isEmpty() || (column.says(Cue::SomeoneElse) && !column.title.startsWith(u"team member")))
            return 0;
        const bool email = column.share([](const QString& cell) { return cell.indexOf(u'@') > 0; }) > 0.5;
        if (email || column.says(Cue::Nickname))
            return email ? 0 : 1;
        const int full = column.filled.size() * 2 > column.cells.size() ? 4 : 0;
        return 2 + full + (own && column.title.contains(u' ') ? 2 : 0) + (column.says(Cue::BareName) ? 1 : 0) +
               (column.isMostlyDistinct() ? 3 : 0);
    }

    /// The first of the free columns with the highest merit above 0.
    std::optional<qsizetype> best(const std::function<int(const ColumnFacts&)>& meritOf) const {
        std::optional<qsizetype> found;
        int highest = 0;
        for (qsizetype column = 0; column < m_facts.size(); ++column) {
            if (const int merit = m_roles[column] ? 0 : meritOf(m_facts[column]); merit > highest) {
                highest = merit;
                found = column;
            }
        }
        return found;
    }

    bool repeats(qsizetype whole, qsizetype part) const {
        const QStringList& cells = m_facts[whole].cells;
        qsizetype count = 0;
        for (qsizetype row = 0; row < cells.size(); ++row)
            count += cells[row].contains(m_facts[part].cells[row], Qt::CaseInsensitive) ? 1 : 0;
        return count * 2 > cells.size();
    }

    bool assign(std::optional<qsizetype> first, std::optional<qsizetype> last = {}) {
        if (first)
            m_roles[*first] = last ? ColumnRole::FirstName : ColumnRole::Name;
        if (last)
            m_roles[*last] = ColumnRole::LastName;
        static const Topic secondSurname("surname-after");
        static const Topic particle("surname-before");
        // Spanish forms ask for two surnames.
        const qsizetype next = last.value_or(m_roles.size()) + 1;
        if (next < m_roles.size() && !m_roles[next] && secondSurname.fits(m_facts[next].title) &&
            !m_facts[next].says(Cue::SomeoneElse))
            m_roles[next] = ColumnRole::LastName;
        // Dutch forms have a column for the "van der" before the surname.
        if (last && *last > 0 && !m_roles[*last - 1] && particle.fits(m_facts[*last - 1].title))
            m_roles[*last - 1] = ColumnRole::LastName;
        return first.has_value();
    }

    const QList<ColumnFacts>& m_facts;
    QList<std::optional<ColumnRole>>& m_roles;
};

} // namespace

void findNameColumns(const QList<ColumnFacts>& facts, QList<std::optional<ColumnRole>>& roles) {
    const bool first = roles.contains(ColumnRole::FirstName);
    const bool last = roles.contains(ColumnRole::LastName);
    if (roles.contains(ColumnRole::Name) || (first && last))
        return;
    QList<std::optional<ColumnRole>> guessed = roles;
    NameFinder finder(facts, guessed);
    if (!finder.byTitle() && (first || last || (!finder.byContent() && !finder.byIdentifier())))
        return;
    if (!first && !last) {
        roles = guessed;
        return;
    }
    // The user chose one half of the name, so what was found is the other.
    const ColumnRole missing = first ? ColumnRole::LastName : ColumnRole::FirstName;
    roles[guessed.contains(missing) ? guessed.indexOf(missing) : guessed.indexOf(ColumnRole::Name)] = missing;
}

} // namespace evensides
