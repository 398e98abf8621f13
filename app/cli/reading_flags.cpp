#include "app/cli/reading_flags.h"

#include "app/cli/flag.h"

#include <QRegularExpression>

namespace evensides::cli {
namespace {

QStringList textsOf(const QList<Flag>& parts) {
    QStringList texts;
    for (const Flag& part : parts)
        texts.append(part.text());
    return texts;
}

/// A backslash makes the sign after it a part of a word. Each is hidden behind a private character while the value is
/// cut.
constexpr QStringView escapableSigns = u";,=";
constexpr char16_t firstStandIn = 0xf8f0;

/// The column and the words of "COLUMN=A;B".
std::pair<QString, QStringList> columnWords(const char* name, QString value, const char* shape, bool commasToo) {
    for (int sign = 0; sign < escapableSigns.size(); ++sign)
        value.replace(u'\\' + QString(escapableSigns[sign]), QString(QChar(firstStandIn + sign)));
    const auto [column, list] = Flag(name, value).cut(u'=', shape);
    QStringList words = textsOf(list.split(commasToo && !list.text().contains(u';') ? u',' : u';'));
    for (int sign = 0; sign < escapableSigns.size(); ++sign)
        words.replaceInStrings(QString(QChar(firstStandIn + sign)), QString(escapableSigns[sign]));
    return {column.text(), words};
}

QString escapedWords(QStringList words) {
    for (const QChar sign : escapableSigns) {
        if (sign != u',' || words.size() == 1)
            words.replaceInStrings(QString(sign), u'\\' + QString(sign));
    }
    return words.join(u';');
}

QChar separatorOf(const QString& value) {
    if (value == u"\\t")
        return u'\t';
    if (value.size() == 1)
        return value.front();
    return QStringLiteral(",;\t| ").at(
        Flag("--separator", value).choice({"comma", "semicolon", "tab", "bar", "space"}));
}

QMap<QString, ColumnChoice> columnChoices(const ReadingFlags& flags) {
    QMap<QString, ColumnChoice> columns;
    for (const QString& value : flags.roles) {
        const auto [column, role] = Flag("--role", value).cut(u'=', "COLUMN=ROLE");
        columns[column.text()].role = role.keyword<ColumnRole>();
    }
    for (const QString& value : flags.scales) {
        const auto [column, range] = Flag("--scale", value).cut(u'=', "COLUMN=1..5");
        const Bounds<double> ends = range.numberBounds();
        if (ends.minimum == ends.maximum)
            range.refuse(Text::tr("A scale needs two different ends, such as 1..5."));
        columns[column.text()].minimum = ends.minimum;
        columns[column.text()].maximum = ends.maximum;
    }
    for (const QString& column : flags.lowerIsBetter)
        columns[column.trimmed()].lowerIsBetter = true;
    for (const QString& column : flags.higherIsBetter)
        columns[column.trimmed()].lowerIsBetter = false;
    for (const QString& value : flags.levels) {
        const auto [column, words] = columnWords("--levels", value, "\"COLUMN=Weak;Fair;Strong\"", true);
        columns[column].levels = words;
    }
    for (const QString& value : flags.blanks) {
        const auto [column, numbers] = Flag("--blank", value).cut(u'=', "COLUMN=0,999");
        QList<double> blanks;
        for (const Flag& number : numbers.text() == u"none" ? QList<Flag>() : numbers.split(u','))
            blanks << number.number();
        columns[column.text()].blanks = blanks;
    }
    for (const bool playing : {false, true}) {
        for (const QString& value : playing ? flags.plays : flags.sitsOut) {
            const auto [column, cells] =
                columnWords(playing ? "--plays" : "--sits-out", value, "\"COLUMN=Injured;Away\"", false);
            for (const QString& cell : cells)
                columns[column].plays.insert(cell, playing);
        }
    }
    for (const QString& value : flags.raters) {
        const auto [skill, raters] = Flag("--raters", value).cut(u'=', "SKILL=COLUMN,COLUMN");
        for (const Flag& rater : raters.split(u','))
            columns[rater.text()].skillName = skill.text();
    }
    return columns;
}

QStringList columnFlags(const QString& title, const ColumnChoice& choice) {
    QStringList flags;
    const auto add = [&](const char* name, const QString& value) { flags << name << title + u'=' + value; };
    if (choice.role)
        add("--role", toKeyword(*choice.role));
    if (choice.minimum && choice.maximum)
        add("--scale", QString::number(*choice.minimum, 'g', 15) + ".." + QString::number(*choice.maximum, 'g', 15));
    if (choice.lowerIsBetter)
        flags << (*choice.lowerIsBetter ? "--lower-is-better" : "--higher-is-better") << title;
    if (!choice.levels.isEmpty())
        add("--levels", escapedWords(choice.levels));
    if (!choice.skillName.isEmpty())
        flags << "--raters" << choice.skillName + u'=' + title;
    if (choice.blanks) {
        QStringList numbers;
        for (const double blank : *choice.blanks)
            numbers << QString::number(blank, 'g', 15);
        add("--blank", numbers.isEmpty() ? "none" : numbers.join(u','));
    }
    for (const bool playing : {false, true}) {
        if (const QStringList cells = choice.plays.keys(playing); !cells.isEmpty())
            add(playing ? "--plays" : "--sits-out", escapedWords(cells));
    }
    return flags;
}

} // namespace

ImportOptions importOptions(const ReadingFlags& flags) {
    ImportOptions options{.sheet = flags.sheet.value_or(QString()),
                          .encoding = flags.encoding.value_or(QString()),
                          .columns = columnChoices(flags)};
    if (flags.separator)
        options.separator = separatorOf(*flags.separator);
    if (flags.headerRow)
        options.headerRow = Flag("--header-row", *flags.headerRow).count(0);
    if (flags.decimal)
        options.decimalMark = Flag("--decimal", *flags.decimal).choice({"point", "comma"}) == 0 ? u'.' : u',';
    if (flags.skills)
        options.skills = textsOf(Flag("--skills", *flags.skills).split(u','));
    if (flags.repeatedRows)
        options.repeatedRows = Flag("--repeated-rows", *flags.repeatedRows).keyword<RepeatedRows>();
    if (flags.levelRaters)
        options.levelRaters = Flag("--level-raters", *flags.levelRaters).choice({"no", "yes"}) == 1;
    const auto markRows = [&](const char* name, const QStringList& values, bool isPlayer) {
        for (const QString& value : values) {
            for (const Flag& row : Flag(name, value).split(u','))
                options.playerRows.insert(row.count(1), isPlayer);
        }
    };
    markRows("--skip-rows", flags.skipRows, false);
    markRows("--keep-rows", flags.keepRows, true);
    return options;
}

QStringList flagsFor(const ImportOptions& change) {
    QStringList flags;
    if (!change.sheet.isEmpty())
        flags << "--sheet" << change.sheet;
    if (!change.encoding.isEmpty())
        flags << "--encoding" << change.encoding;
    if (change.separator)
        flags << "--separator" << (change.separator == u'\t' ? QStringLiteral("tab") : QString(*change.separator));
    if (change.headerRow)
        flags << "--header-row" << QString::number(*change.headerRow);
    if (change.decimalMark)
        flags << "--decimal" << (change.decimalMark == u'.' ? "point" : "comma");
    if (change.repeatedRows)
        flags << "--repeated-rows" << toKeyword(*change.repeatedRows);
    if (change.levelRaters)
        flags << "--level-raters" << (*change.levelRaters ? "yes" : "no");
    for (const auto& [row, isPlayer] : change.playerRows.asKeyValueRange())
        flags << (isPlayer ? "--keep-rows" : "--skip-rows") << QString::number(row);
    for (const auto& [title, choice] : change.columns.asKeyValueRange())
        flags += columnFlags(title, choice);
    return flags;
}

QStringList questionLines(const ImportQuestion& question) {
    static const QRegularExpression plain(R"(^[\p{L}\d_.,=+-]+$)");
    QStringList lines{question.text};
    for (const ImportAnswer& answer : question.answers) {
        QStringList words = flagsFor(answer.change);
        for (QString& word : words) {
            if (!word.contains(plain))
                word = u'\'' + word.replace(u'\'', QStringLiteral(R"('\'')")) + u'\'';
        }
        lines << "  " + (words.isEmpty() ? Text::tr("%1 (as now)").arg(answer.text)
                                         : answer.text + ": " + words.join(u' '));
    }
    return lines;
}

} // namespace evensides::cli
