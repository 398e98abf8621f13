#include "app/cli/input.h"

#include "app/cli/flag.h"
#include "core/io/import/import_file.h"
#include "core/io/project/project_file.h"

namespace evensides::cli {
namespace {

QStringList textsOf(const QList<Flag>& parts) {
    QStringList texts;
    for (const Flag& part : parts)
        texts.append(part.text());
    return texts;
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
    for (const QString& value : flags.levels) {
        const auto [column, words] = Flag("--levels", value).cut(u'=', "\"COLUMN=Weak;Fair;Strong\"");
        columns[column.text()].levels = textsOf(words.split(words.text().contains(u';') ? u';' : u','));
    }
    for (const QString& value : flags.raters) {
        const auto [skill, raters] = Flag("--raters", value).cut(u'=', "SKILL=COLUMN,COLUMN");
        for (const Flag& rater : raters.split(u','))
            columns[rater.text()].skillName = skill.text();
    }
    return columns;
}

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

} // namespace

Input readInput(const Arguments& arguments) {
    Input input{.saved = isProjectFile(arguments.file)};
    if (!input.saved) {
        ImportResult imported = importFile(arguments.file, importOptions(arguments.reading));
        input.project = std::move(imported.project);
        input.warnings = imported.warnings;
    } else if (arguments.reading == ReadingFlags()) {
        input.project = loadProject(arguments.file);
    } else {
        throw InputError(Text::tr("%1 is a project, so the options for reading a table do not apply. To leave out a "
                                  "skill, use --weight SKILL=0.")
                             .arg(arguments.file));
    }
    for (const QString& path : arguments.links)
        input.warnings += importLinks(input.project.roster, path);
    return input;
}

} // namespace evensides::cli
