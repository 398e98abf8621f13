#include "app/cli/field_flags.h"

#include "app/cli/lookup.h"

#include <algorithm>

namespace evensides::cli {
namespace {

/// Reads one part of a flag's text into one field.
struct FieldReader {
    const Field& field;
    const Flag& text;
    const Project& project;
    QStringList& warnings;
    /// Of an earlier field.
    ColumnId& lastColumn;

    void operator()(bool* on) const { *on = text.choice({"on", "off"}) == 0; }
    void operator()(double* number) const { *number = text.number(field.least, field.most); }
    void operator()(std::optional<double>* number) const { *number = text.number(field.least, field.most); }
    void operator()(std::uint32_t* number) const {
        *number = static_cast<std::uint32_t>(text.wholeNumber(0, std::numeric_limits<std::uint32_t>::max()));
    }
    void operator()(const Choice& choice) const { choice.choose(static_cast<int>(text.choice(choice.keywords))); }
    void operator()(Limits<int> limits) const { set(limits, text.countBounds()); }
    void operator()(Limits<double> limits) const { set(limits, text.numberBounds()); }
    void operator()(QString* value) const { *value = findValue(project.roster, lastColumn, text); }
    void operator()(ColumnId* column) const { lastColumn = *column = findColumn(project.roster, text); }
    void operator()(QList<ColumnId>* columns) const {
        *columns = columnsNamed(project.roster, text.name(), {text.text()});
    }
    /// An empty entry leaves its team out.
    void operator()(QStringList* texts) const {
        *texts = text.text().split(u',');
        for (QString& entry : *texts)
            entry = entry.simplified();
        while (texts->endsWith(QString()))
            texts->removeLast();
    }
    void operator()(QList<ColumnJob>* /*each has a flag of its own*/) const {}
    void operator()(TeamId* team) const { *team = findTeam(project, text); }
    void operator()(std::optional<TeamId>* team) const { *team = findTeam(project, text); }
    void operator()(QList<TeamId>* teams) const {
        teams->clear();
        for (const Flag& name : text.split(u',')) {
            if (const TeamId team = findTeam(project, name); !teams->contains(team))
                teams->append(team);
        }
    }
    void operator()(PlayerId* player) const { *player = playerCalled(text); }
    void operator()(QList<PlayerId>* players) const {
        const QList<Flag> names = text.split(u';');
        if (names.size() < 2)
            text.refuse(Text::tr("Name at least two players, in quotes and with semicolons between them: \"A;B\"."));
        players->clear();
        for (const Flag& name : names) {
            const PlayerId player = playerCalled(name);
            if (players->contains(player))
                text.refuse(Text::tr("%1 is named twice.").arg(project.roster.player(player).name));
            players->append(player);
        }
    }

    template <class Number>
    static void set(Limits<Number> limits, Bounds<Number> bounds) {
        *limits.minimum = bounds.minimum;
        *limits.maximum = bounds.maximum;
    }

    PlayerId playerCalled(const Flag& name) const {
        const PlayerId id = findPlayer(project.roster, name, warnings);
        if (const Player& found = project.roster.player(id); !found.active)
            warnings.append(Text::tr("%1 sits out, so rules do not apply to them.").arg(found.name));
        return id;
    }
};

/// One for each field, cut from the end, since names may hold the separators. Empty for a team that is left out.
QList<std::optional<Flag>> partsOf(Flag text, const Fields& fields, const char* shape) {
    QList<std::optional<Flag>> parts(std::ssize(fields));
    for (auto index = parts.size() - 1; index > 0; --index) {
        const FieldValue& value = fields[index].value;
        const bool isLimits =
            std::holds_alternative<Limits<int>>(value) || std::holds_alternative<Limits<double>>(value);
        const QChar separator = isLimits ? u':' : u'=';
        if (index == 1 && std::holds_alternative<std::optional<TeamId>*>(fields[0].value) &&
            !text.text().contains(separator)) {
            parts[index] = text;
            return parts;
        }
        std::tie(text, parts[index]) = text.cut(separator, shape);
    }
    parts.front() = text;
    return parts;
}

} // namespace

void readFields(const Fields& fields, const FlagUsage& usage, const QString& text, const Project& project,
                QStringList& warnings) {
    const QList<std::optional<Flag>> parts = partsOf(Flag(usage.name, usage.shape ? text : "on"), fields, usage.shape);
    ColumnId lastColumn;
    for (qsizetype index = 0; index < parts.size(); ++index) {
        const Field& field = fields[index];
        if (const std::optional<Flag>& part = parts[index])
            std::visit(FieldReader{field, *part, project, warnings, lastColumn}, field.value);
        else
            std::get<std::optional<TeamId>*>(field.value)->reset();
    }
}

QList<ColumnId> columnsNamed(const Roster& roster, const char* flagName, const QStringList& values) {
    QList<ColumnId> columns;
    for (const QString& value : values) {
        const Flag flag(flagName, value);
        const bool oneTitle = std::ranges::count(roster.columns, flag.text(), &Column::title) > 0;
        if (!oneTitle && flag.text().compare(u"none", Qt::CaseInsensitive) == 0) {
            columns.clear();
            continue;
        }
        for (const Flag& title : oneTitle ? QList{flag} : flag.split(u',')) {
            if (const ColumnId column = findColumn(roster, title); !columns.contains(column))
                columns.append(column);
        }
    }
    return columns;
}

} // namespace evensides::cli
