#include "core/io/import/ratings/cell_numbers.h"

#include "core/io/import/ratings/word_ratings.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

/// Beyond any rating, and small enough for sums of squares.
constexpr double largestNumber = 1e15;

std::optional<double> plainNumber(QString text, QChar decimalMark) {
    if (text.isEmpty() || !(text.back().isDigit() || text.back() == u'.'))
        return {};
    if (decimalMark == u',' || text.contains(u',') || text.contains(u' ') || text.contains(u'\'')) {
        static const QRegularExpression forPoint(R"(^[-+]?[1-9]\d{0,2}([, ']\d{3})+(\.\d+)?$)");
        static const QRegularExpression forComma(R"(^[-+]?[1-9]\d{0,2}([. ']\d{3})+(,\d+)?$)");
        static const QRegularExpression pointGroups("[, ']");
        static const QRegularExpression commaGroups("[. ']");
        const bool pointed = text.contains(forPoint);
        const bool commaed = text.contains(forComma);
        const bool bothMarks = text.contains(u',') && text.contains(u'.');
        if (pointed && (decimalMark == u'.' || bothMarks))
            text.remove(pointGroups);
        else if (commaed && (decimalMark == u',' || bothMarks || !text.contains(u'.')))
            text.remove(commaGroups);
        text.replace(u',', u'.');
    }
    bool valid = false;
    const double value = text.toDouble(&valid);
    return valid && std::abs(value) < largestNumber ? std::optional(value) : std::nullopt;
}

/// Digits of any script, and the minus signs that word processors put in.
QString withAsciiDigits(QString text) {
    if (std::ranges::all_of(std::as_const(text), [](QChar letter) { return letter.unicode() < 128; }))
        return text;
    for (QChar& letter : text) {
        if (letter.isDigit())
            letter = QChar(u'0' + letter.digitValue());
        else if (QStringView(u"−–—－").contains(letter))
            letter = u'-';
        else if (QStringView(u"．٫").contains(letter))
            letter = u'.';
    }
    return text.replace(u'½', QLatin1String(".5"));
}

std::optional<CellNumber> compoundNumber(const QString& text) {
    using Form = CellNumber::Form;
    static const QRegularExpression duration(R"(^(?:(\d{1,2}):)?(\d{1,3}):([0-5]\d(?:[.,]\d+)?)$)");
    static const QRegularExpression feet(R"(^([3-7]) ?(?:'|’|′|ft) ?(\d{1,2}(?:\.\d)?)? ?(?:"|”|″|''|in)?$)");
    static const QRegularExpression stars(R"(^([★⭐*]\x{fe0f}? ?)+[☆ ]*$)");
    if (const auto time = duration.match(text); time.hasMatch()) {
        const double minutes = time.captured(1).toDouble() * 60 + time.captured(2).toDouble();
        return CellNumber{minutes * 60 + time.captured(3).replace(u',', u'.').toDouble(), Form::Duration};
    }
    if (const auto height = feet.match(text); height.hasMatch())
        return CellNumber{height.captured(1).toDouble() * 12 + height.captured(2).toDouble(), Form::Measured, "in"};
    // A slash is a range only before a decimal: "3.0/3.5", but not "4/5".
    static const QRegularExpression range(
        R"(^((?:0|[1-9]\d?)(?:\.\d)?) ?(?:-|to|or|/(?=\d\.5)) ?([1-9]\d?(?:\.\d)?)(?: \p{L}+)?$)");
    if (const auto ends = range.match(text);
        ends.hasMatch() && !text.contains(u"month") && ends.captured(1).toDouble() < ends.captured(2).toDouble())
        return CellNumber{(ends.captured(1).toDouble() + ends.captured(2).toDouble()) / 2, Form::Range};
    // The answers at either end of a form's ranges.
    static const QRegularExpression bounded(R"(^(?:(less than|under|<)|more than|over|>) ?(\d{1,2})(?: \p{L}+)?$)",
                                            QRegularExpression::CaseInsensitiveOption);
    if (const auto bound = bounded.match(text); bound.hasMatch() && !text.contains(u"month"))
        return CellNumber{bound.captured(2).toDouble() / (bound.hasCaptured(1) ? 2 : 1), Form::Range};
    static const QRegularExpression months(R"(^(\d{1,2}) months?$)");
    if (const auto span = months.match(text); span.hasMatch())
        return CellNumber{span.captured(1).toDouble() / 12, Form::Measured, "years"};
    if (text.contains(stars))
        return CellNumber{static_cast<double>(text.count(u'★') + text.count(u'⭐') + text.count(u'*')), Form::Labelled};
    return {};
}

std::optional<CellNumber> numberAmongWords(const QString& text, QChar decimalMark) {
    using Form = CellNumber::Form;
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QString number = R"((?<n>[-+]?\d+(?:[.,]\d+)*))";
    static const QList<std::pair<Form, QRegularExpression>> forms{
        {Form::Money, QRegularExpression(R"(^-?(?:R?\p{Sc}|USD|EUR|CHF) ?)" + number + '$')},
        {Form::Money, QRegularExpression('^' + number + R"( ?(?:\p{Sc}|USD|EUR|CHF)$)")},
        // Provisional ratings in chess: "1320P", "1100/12" after twelve games, "(1200)".
        {Form::Labelled, QRegularExpression(R"(^(?|(?<n>[1-9]\d{2,3})(?:P\d*|/\d{1,2})|\((?<n>[1-9]\d{2,3})\))$)")},
        {Form::OutOf,
         QRegularExpression('^' + number + " ?(?:/|" + anyPhraseOf("out-of") + ") ?(?<w>5|10|20|25|50|100)$")},
        {Form::Measured, QRegularExpression('^' + number + " ?(?<w>%|" + anyPhraseOf("unit") + R"()\.?$)", anyCase)},
        {Form::Labelled,
         QRegularExpression('^' + number + R"( ?(?:\+(?: \p{L}+)?|[-?★⭐*]|)" + anyPhraseOf("stars") + ")$", anyCase)},
        {Form::Labelled, QRegularExpression('^' + number + R"((?: ?[-:=.)] ?| ?\()(?<w>\p{L}{2}.*|\p{L}[ '’].*)$)")},
        {Form::Labelled, QRegularExpression(R"(^(?<w>\p{L}[^\d]*)\()" + number + R"(\)$)")},
        {Form::Labelled,
         QRegularExpression(
             "^(?:~|" + anyPhraseOf("before-rating") + ") ?" + number + R"((?: ?[-:(] ?(?<w>\p{L}.*))?$)", anyCase)}};
    for (const auto& [form, pattern] : forms) {
        const auto match = pattern.match(text);
        if (const auto value = match.hasMatch() ? plainNumber(match.captured("n"), decimalMark) : std::nullopt)
            return CellNumber{*value, form, match.captured("w").trimmed()};
    }
    const QString label = text.section(u' ', 1);
    const auto value = wordStanding(label) ? plainNumber(text.section(u' ', 0, 0), decimalMark) : std::nullopt;
    return value ? std::optional(CellNumber{*value, Form::Labelled, label}) : std::nullopt;
}

} // namespace

std::optional<CellNumber> readNumber(const QString& cell, QChar decimalMark) {
    if (cell.size() > 300 || std::ranges::none_of(cell, [](QChar letter) {
            return letter.isNumber() || QStringView(u"★⭐*").contains(letter);
        }))
        return {};
    const QString text = withAsciiDigits(cell);
    if (const auto value = plainNumber(text, decimalMark))
        return CellNumber{*value};
    // A spreadsheet turns a typed "4-5" into "04-May", which is no 4.
    static const QRegularExpression date(R"(^\d{1,2}-(?:jan|feb|mar|apr|may|jun|jul|aug|sept?|oct|nov|dec)(?:-\d+)?$)",
                                         QRegularExpression::CaseInsensitiveOption);
    if (text.contains(date))
        return {};
    if (auto compound = compoundNumber(text))
        return compound;
    return numberAmongWords(text, decimalMark);
}

DecimalGuess guessDecimalMark(const SourceTable& table) {
    if (!table.sheet.isEmpty())
        return {};
    static const QRegularExpression open(R"(^-?[1-9]\d{0,2}[.,]\d{3}$)");
    static const QRegularExpression decimal(R"(^-?\d+[.,]\d+$)");
    int commasOverPoints = 0;
    QString doubtful;
    qsizetype doubtfulColumn = -1;
    QSet<qsizetype> withHundreds;
    for (const SourceRow& row : table.rows.mid(0, 500)) {
        for (qsizetype column = 0; column < row.cells.size(); ++column) {
            const QString& cell = row.cells[column];
            if (!cell.contains(u',') && !cell.contains(u'.')) {
                if (cell.size() == 3 && cell.toInt() >= 100)
                    withHundreds.insert(column);
            } else if (cell.contains(open)) {
                doubtful = cell;
                doubtfulColumn = column;
            } else if (cell.contains(decimal)) {
                commasOverPoints += cell.contains(u',') ? 1 : -1;
            }
        }
    }
    if (commasOverPoints != 0)
        return {commasOverPoints > 0 ? u',' : u'.', {}};
    const bool comma = doubtful.contains(u',');
    // Beside 990, "1.250" is more than a thousand.
    if (withHundreds.contains(doubtfulColumn) && doubtful.size() <= 6)
        return {comma ? u'.' : u',', doubtful};
    const bool semicolons = table.separator == u';';
    return {semicolons && comma ? u',' : u'.', comma || semicolons ? doubtful : QString()};
}

} // namespace evensides
