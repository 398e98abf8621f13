#include "core/io/import/shape/plain_list.h"

#include "core/io/import/ratings/word_ratings.h"
#include "core/io/import/shape/list_line.h"
#include "core/io/import/words/cell_words.h"
#include "core/io/import/words/folding.h"
#include "core/io/import/words/title_cues.h"
#include "core/support/text.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace evensides {
namespace {

/// Small numbers before the names that repeat and do not count upwards are ratings, and not shirts.
void moveRatingsBehindNames(QList<SourceRow>& rows) {
    static const QRegularExpression leading(R"(^(\d(?:[.,]5)?|10)(?: ?[-–:])? (\p{L}\D*)$)");
    QList<SourceRow> turned;
    QSet<QString> numbers;
    for (const SourceRow& row : std::as_const(rows)) {
        const auto match = leading.match(row.cells.front());
        if (!match.hasMatch())
            return;
        numbers.insert(match.captured(1));
        turned.append({row.number, {match.captured(2) + u' ' + match.captured(1)}});
    }
    if (numbers.size() > 1 && numbers.size() < rows.size())
        rows = turned;
}

/// "Sam Gold 2", "Rich (B+)", "Ada: beginner". Gold is a surname too and (C) a captain, so most lines must agree.
void setOffWordedRatings(QList<SourceRow>& rows) {
    static const QRegularExpression worded(
        R"(^(\p{L}.*?)(?|\s*\(([^()]+)\)|:\s*(\p{L}.*)|(?:\s[-–—])?\s(\p{L}+ ?(?:[1-5]|I{1,3}|I?V)))$)");
    if (rows.size() > 500)
        return;
    QList<SourceRow> apart = rows;
    QStringList ratings;
    for (SourceRow& row : apart) {
        const auto match = worded.match(row.cells.front().left(300));
        const QString rating = match.captured(2);
        if (match.hasMatch() && (wordStanding(rating) || isLetterGrade(rating))) {
            ratings << rating;
            row.cells.front() = match.captured(1).trimmed() + "  " + rating;
        }
    }
    if (ratings.size() > 2 && ratings.size() * 2 > rows.size() && distinctWords(ratings).size() > 1)
        rows = apart;
}

/// Cells copied from a web page may arrive one on each line: a name, its rating, perhaps more, the next name.
void joinLinesOfRecords(QList<SourceRow>& rows) {
    static const QRegularExpression number(R"(^\d{1,4}(?:[.,]\d+)?$)");
    constexpr qsizetype longestRecord = 8;
    const auto isNumber = [&](qsizetype at) { return rows.at(at).cells.front().contains(number); };
    const auto repeatsEvery = [&](qsizetype length) {
        bool numbers = false;
        for (qsizetype at = 0; at < rows.size(); ++at) {
            numbers = numbers || isNumber(at);
            if (at >= length && (!numbers || isNumber(at) != isNumber(at - length)))
                return false;
        }
        return true;
    };
    for (qsizetype length = 2; length <= longestRecord && 2 * length <= rows.size() && !isNumber(0); ++length) {
        if (rows.size() % length != 0 || !repeatsEvery(length))
            continue;
        QList<SourceRow> records;
        for (qsizetype at = 0; at < rows.size(); ++at) {
            if (at % length == 0)
                records << rows.at(at);
            else
                records.back().cells.front() += "  " + rows.at(at).cells.front();
        }
        rows = records;
        return;
    }
}

/// Takes the numbers off a list whose lines count upwards, however they are set off. Returns the number of the row
/// that starts the count, or 0.
int removeListNumbers(QList<SourceRow>& rows) {
    static const QRegularExpression numbered(R"(^[*_\s]*[\[(#]?(\d{1,3})(?:\s*[\]).:º°–—-]+[*\s]*|\s+)(?=[^\d\s]))");
    QList<SourceRow> bare = rows;
    int first = 0;
    int last = 0;
    qsizetype count = 0;
    qsizetype inStep = 0;
    for (SourceRow& row : bare) {
        const auto match = numbered.match(row.cells.front());
        if (!match.hasMatch())
            continue;
        const int number = match.captured(1).toInt();
        ++count;
        inStep += number == last + 1 || number == 1 ? 1 : 0;
        last = number;
        // What stands above may be a line such as "7 pm at the park".
        if (first == 0 && number != 1)
            continue;
        first = first == 0 ? row.number : first;
        row.cells.front() = row.cells.front().sliced(match.capturedEnd());
    }
    if (first == 0 || count < 2 || count * 2 < rows.size() || inStep * 3 < count * 2)
        return 0;
    rows = bare;
    return first;
}

/// In a list of "Player 1", "Player 2" the numbers belong to the names, and so does a lone one in a list without.
bool hasColumns(const QList<ListLine>& lines) {
    QSet<QString> names;
    qsizetype cut = 0;
    qsizetype rated = 0;
    for (const ListLine& line : lines) {
        if (line.cells.size() > 1) {
            ++cut;
            rated += line.ratings > 0 ? 1 : 0;
            names.insert(line.cells.front() + u' ');
        }
    }
    if (cut == 0 || (names.size() * 2 <= cut && names.cbegin()->front().isLetter()))
        return false;
    return cut * 2 >= lines.size() || (rated > 1 && rated * 4 >= lines.size());
}

/// A list may begin with its own titles, which then say what its columns hold.
std::optional<QList<ListLine>> linesUnderTitles(const QList<SourceRow>& rows) {
    const ListLine top = splitListLine(rows.front().cells.front(), ListPositions::Leave);
    const QStringList titles = top.cells.size() == 1 ? top.cells.front().split(u' ') : top.cells;
    if (titles.size() < 2 || top.ratings > 0 || !isFamiliarTitle(foldTitle(titles.front())))
        return {};
    QList<ListLine> lines{{.cells = titles}};
    qsizetype width = 0;
    for (const SourceRow& row : rows.sliced(1)) {
        lines << splitListLine(row.cells.front(), ListPositions::Leave);
        width = std::max(width, lines.back().cells.size());
    }
    return width == titles.size() ? std::optional(lines) : std::nullopt;
}

/// Beside positions that are known, a short code is one too if it is in capitals, or if nearly everyone has a position.
void adoptPositionCodes(QList<ListLine>& lines) {
    static const QRegularExpression code(R"(^\p{L}{2,4}$)");
    const auto without = std::ranges::count_if(std::as_const(lines), &QString::isEmpty, &ListLine::position);
    if (without == lines.size())
        return;
    for (ListLine& line : lines) {
        const QString last = line.cells.back();
        if (line.position.isEmpty() && line.cells.size() > 1 && last.contains(code) && !meansPlaying(last) &&
            (last == last.toUpper() || without * 4 <= lines.size()))
            line.position = line.cells.takeLast();
    }
}

QList<ListLine> linesWithoutTitles(const SourceTable& table, int firstListed) {
    QList<ListLine> lines;
    lines.reserve(table.rows.size());
    for (const SourceRow& row : table.rows) {
        const QString& text = row.cells.front();
        lines << (row.number < firstListed ? ListLine{text, {text}} : splitListLine(text, ListPositions::Take));
    }
    // A heading with a dash or a number in it.
    static const Topic occasion("occasion");
    ListLine& top = lines.front();
    const bool worded = top.cells.size() > top.ratings + 1;
    if (firstListed == 0 && worded && top.position.isEmpty() &&
        (top.ratings > 0 ? occasion.fits(foldText(top.text))
                         : top.cells.size() == 2 && top.cells.back().contains(u' ') && lines.value(1).ratings > 0))
        top = {top.text, table.rows.front().cells};
    adoptPositionCodes(lines);
    if (!hasColumns(lines)) {
        for (ListLine& line : lines)
            line = {line.text, {line.text}, 0, line.position, line.out};
    }
    return lines;
}

/// Only a lone number is surely a rating; of several, one may be an age or a shirt.
QStringList listTitles(const QList<ListLine>& lines, qsizetype width) {
    QStringList titles(width);
    const auto withRatings = [&](qsizetype count) { return std::ranges::count(lines, count, &ListLine::ratings); };
    const auto withCells = [&](qsizetype least) {
        return std::ranges::count_if(lines, [&](const ListLine& line) { return line.cells.size() >= least; });
    };
    const qsizetype ratings = std::ranges::max(lines, {}, &ListLine::ratings).ratings;
    const auto inWords = std::ranges::count_if(
        lines, [](const ListLine& line) { return wordStanding(line.cells.value(1)).has_value(); });
    if ((ratings == 1 ? withRatings(1) : (ratings == 0 ? inWords : 0)) * 2 > withCells(2)) {
        titles[0] = Text::tr("Name");
        titles[1] = Text::tr("Rating");
    }
    // That one player is "late" does not say that the others stay away.
    if (ratings > 0 && width == ratings + 2 && withCells(width) * 4 <= withCells(2) * 3)
        titles.back() = Text::tr("Remarks");
    return titles;
}

} // namespace

SourceTable splitPlainList(SourceTable table) {
    static const QRegularExpression freePlace(R"(^\[?\d{1,3} ?[\].):–-]$)");
    if (table.width() != 1)
        return table;
    table.rows.removeIf([](const SourceRow& row) { return row.cells.front().contains(freePlace); });
    if (table.rows.isEmpty())
        return table;
    joinLinesOfRecords(table.rows);
    const int firstListed = removeListNumbers(table.rows);
    moveRatingsBehindNames(table.rows);
    setOffWordedRatings(table.rows);
    const auto titled = linesUnderTitles(table.rows);
    const QList<ListLine> lines = titled ? *titled : linesWithoutTitles(table, firstListed);

    qsizetype width = 1;
    bool positions = false;
    bool absences = false;
    for (const ListLine& line : lines) {
        width = std::max(width, line.cells.size());
        positions = positions || !line.position.isEmpty();
        absences = absences || !line.out.isEmpty();
    }
    if (width > 1 || positions || absences) {
        QList<SourceRow> rows;
        rows.reserve(lines.size());
        for (qsizetype at = 0; at < lines.size(); ++at) {
            QStringList cells = lines[at].cells;
            cells.resize(width);
            if (positions)
                cells << lines[at].position;
            rows.append({table.rows.at(at).number, cells << lines[at].out});
        }
        table.setRows(rows);
        table.titles = listTitles(lines, width);
        if (positions)
            table.titles << Text::tr("Position");
    }
    table.firstListed = firstListed;
    return table;
}

} // namespace evensides
