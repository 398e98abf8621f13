#include "app/cli/arguments.h"

#include "core/jobs/job_kinds.h"
#include "core/rules/kinds.h"
#include "core/rules/setting_table.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <QRegularExpression>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <algorithm>

namespace evensides::cli {
namespace {

constexpr auto overviewFooter = R"(Examples:
  evensides-cli inspect roster.csv
  evensides-cli form roster.csv --teams 8 --out teams.csv --out report.pdf
  evensides-cli compare roster.csv --teams 8 --vary alpha=0,0.5,1
  evensides-cli rounds roster.csv --team-size 4 --rounds 5 --out plan.pdf

"evensides-cli form --help" lists a command's options.

Exit status: 0 done; 1 a file could not be written; 2 bad usage or input;
3 the rules conflict; 4 no legal teams were found in time.)";

constexpr auto formFooter = R"(A player goes by the full name, or by any words of it that fit nobody else.
"Sam Lee#2" is the second Sam Lee in the file. Teams count from 1.
Ctrl+C stops the search and keeps the best teams so far.

Examples:
  evensides-cli form roster.csv --teams 8 --spread Gender --out teams.xlsx
  evensides-cli form roster.csv --team-size 5 --weight Speed=2 --apart "Ann;Bo"
  evensides-cli form roster.csv --teams 8 --quota Position=Keeper:1..2
  evensides-cli form club.csv --divide Division --team-size 10 --same Household
  evensides-cli form newer.csv --keep teams.csv --out teams.csv
  evensides-cli form league.evensides --public --team-per-page --out sheet.pdf)";

constexpr auto compareFooter = R"(Examples:
  evensides-cli compare roster.csv --teams 8 --out alpha.pdf
  evensides-cli compare roster.csv --teams 8 --vary options
  evensides-cli compare roster.csv --teams 8 --vary chemistry=0,0.5,1
  evensides-cli compare roster.csv --teams 8 --vary weight:Speed=1,2,4
  evensides-cli compare roster.csv --teams 8 --vary method=hybrid,paper,snake)";

constexpr auto roundsFooter = R"(Examples:
  evensides-cli rounds golfers.csv --team-size 4 --rounds 7 --out plan.pdf
  evensides-cli rounds doubles.csv --sizes 2,2,2,2 --bench --rounds 6
  evensides-cli rounds class.csv --teams 7 --rounds 4 --history week1.csv)";

constexpr auto inspectFooter = R"(A column goes by its title, or by its number from 1.

Examples:
  evensides-cli inspect signups.xlsx --sheet Spring
  evensides-cli inspect roster.csv --role Shirt=keep --lower-is-better Sprint
  evensides-cli inspect roster.csv --levels "Level=New;Casual;Club")";

constexpr auto rateFooter = R"(FILE is a project, or a log with a row per game (Date, Team A, Team B, Score A,
Score B) or per player and game (Game, Date, Side, Player, Score).

Examples:
  evensides-cli rate games.csv
  evensides-cli rate games.csv --roster roster.csv)";

/// Adds options under one heading of a command's help.
class OptionGroup {
public:
    OptionGroup(CLI::App& command, const char* heading) : m_command(command), m_heading(heading) {}

    /// Given twice, the last one counts.
    void one(const char* name, const char* shape, FlagValue& target, const char* help) {
        add(name, shape, help, [&target](const QString& value) { target = value; });
    }

    void many(const char* name, const char* shape, QStringList& target, const char* help) {
        add(name, std::string(shape) + " ...", help, [&target](const QString& value) { target.append(value); });
    }

    void flag(const char* name, bool& target, const char* help) {
        m_command
            .add_flag_callback(
                name, [&target] { target = true; }, help)
            ->group(m_heading);
    }

    /// A flag that stands alone gets an empty value.
    void described(const FlagUsage& usage, bool repeats, FlagValues& target) {
        const auto take = [&target, name = QLatin1String(usage.name)](const QString& value) {
            target[name].append(value);
        };
        if (usage.shape)
            add(usage.name, std::string(usage.shape) + (repeats ? " ..." : ""), usage.help, take);
        else
            m_command
                .add_flag_callback(
                    usage.name, [take] { take({}); }, usage.help)
                ->group(m_heading);
    }

private:
    void add(const char* name, const std::string& shape, const char* help,
             const std::function<void(const QString&)>& take) {
        const CLI::callback_t takeAll = [take](const CLI::results_t& values) {
            for (const std::string& value : values)
                take(QString::fromStdString(value));
            return true;
        };
        m_command.add_option(name, takeAll, help)->take_all()->type_name("value")->option_text(shape)->group(m_heading);
    }

    CLI::App& m_command;
    const char* m_heading;
};

void addSettingOptions(CLI::App& command, SettingFlags& flags) {
    OptionGroup teams(command, "Teams");
    teams.one("--teams", "N", flags.teams, "The number of teams");
    teams.one("--team-size", "N", flags.teamSize, "The largest size of a team");
    teams.one("--sizes", "5,5,4", flags.sizes, "Each team's size");
    OptionGroup aims(command, "Fairness and friends");
    aims.many("--weight", "SKILL=W", flags.weights, "How much a skill counts (1)");
    // In the order of `SettingGroup`.
    OptionGroup columns(command, "Columns");
    for (const JobKind& kind : jobKinds())
        columns.described(kind.flag, !kind.once, flags.tabled);
    columns.many("--division-teams", "U8=4", flags.divisionTeams, "The number of teams of one division");
    std::array groups{teams, aims, OptionGroup(command, "Method"), columns};
    Settings defaults;
    for (const Setting& setting : settingTable(defaults)) {
        const bool isList = std::holds_alternative<QList<ColumnId>*>(setting.field.value);
        if (setting.flag.name)
            groups[static_cast<std::size_t>(setting.group)].described(setting.flag, isList, flags.tabled);
    }
}

void addRuleOptions(CLI::App& command, FlagValues& flags) {
    for (const RuleTerms& blank : blankRules())
        OptionGroup(command, "Rules").described(requirementOf(blank)->flag(), true, flags);
}

void addReadingOptions(CLI::App& command, Arguments& arguments) {
    ReadingFlags& flags = arguments.reading;
    OptionGroup reading(command, "Reading the file");
    reading.many("--links", "FILE", arguments.links, "An edge list, a matrix or nomination columns");
    reading.one("--skills", "A,B", flags.skills, "Exactly these columns are ratings");
    reading.many("--role", "COLUMN=ROLE", flags.roles,
                 "name, first-name, last-name, skill, category,\nrequests, avoid, plays, team or keep");
    reading.many("--scale", "COLUMN=1..5", flags.scales, "The ends of a skill's scale");
    reading.many("--lower-is-better", "COLUMN", flags.lowerIsBetter, "For ranks and times");
    reading.many("--higher-is-better", "COLUMN", flags.higherIsBetter, "Where the opposite was guessed");
    reading.many("--blank", "COLUMN=0,999", flags.blanks, "Numbers that stand for no rating, or none");
    reading.many("--sits-out", "\"COL=A;B\"", flags.sitsOut, "Those with these cells do not play");
    reading.many("--plays", "\"COL=A;B\"", flags.plays, "Those with these cells play after all");
    reading.many("--levels", "\"COL=A;B;C\"", flags.levels, "Ratings in words, from the weakest up");
    reading.many("--raters", "SKILL=A,B", flags.raters, "Average these columns into one skill");
    reading.one("--repeated-rows", "HOW", flags.repeatedRows, "Rows with one name: keep, average, sum or last");
    reading.one("--level-raters", "yes|no", flags.levelRaters, "Level harsh and kind evaluators");
    reading.one("--sheet", "NAME", flags.sheet, "A workbook's sheet, by name or number");
    reading.one("--header-row", "N", flags.headerRow, "The row of column titles; 0 for none");
    reading.many("--skip-rows", "N,M", flags.skipRows, "Rows that are not players");
    reading.many("--keep-rows", "N,M", flags.keepRows, "Rows that are players after all");
    reading.one("--encoding", "NAME", flags.encoding, "Such as UTF-8 or windows-1250");
    reading.one("--separator", "CHARACTER", flags.separator, "Or comma, semicolon, tab, bar, space");
    reading.one("--decimal", "point|comma", flags.decimal, "The decimal mark");
}

void addRunOptions(CLI::App& command, Arguments& arguments, Command kind) {
    const bool comparing = kind == Command::Compare;
    addSettingOptions(command, arguments.settings);
    OptionGroup(command, "Fairness and friends")
        .many("--results", "FILE", arguments.results, "Games played; they correct the ratings");
    OptionGroup(command, "Method")
        .one("--threads", "N", arguments.threads, "The result does not depend on it (all cores)");
    addRuleOptions(command, arguments.rules);
    OptionGroup earlier(command, "Earlier teams (an export or a project)");
    earlier.many("--history", "TEAMS", arguments.history, "Rounds whose pairs to avoid, oldest first");
    if (kind == Command::Form) {
        earlier.one("--keep", "TEAMS", arguments.keep, "Move as few players as fairness allows");
        earlier.one("--most-moves", "N", arguments.mostMoves, "With --keep: at most N players change teams");
        earlier.many("--mix", "TEAMS", arguments.mix, "Avoid the same team-mates");
        earlier.many("--another", "TEAMS", arguments.another, "About as fair, but really different");
    }
    OutputFlags& flags = arguments.output;
    OptionGroup output(command, "Output");
    output.many("--out", "FILE", flags.files,
                comparing                 ? ".pdf, .csv or .xlsx"
                : kind == Command::Rounds ? ".csv, .xlsx, .pdf, .txt or .evensides"
                                          : ".csv, .xlsx, .pdf, .txt, .evensides or .lp");
    if (!comparing)
        output.flag("--public", flags.forFamilies, "For families: only names and teams");
    if (kind == Command::Form)
        output.flag("--team-per-page", flags.teamPerPage, "Each team on a PDF page of its own");
    if (kind == Command::Rounds)
        output.one("--by", "round|player", flags.order, "What the rows of a CSV file go by (round)");
    else
        output.flag("--appendix", flags.appendix, "End a report with statistics and the method");
    output.one("--title", "TEXT", flags.title, "The title of a report (the file's name)");
    output.one("--csv", "comma|semicolon", flags.csvStyle, "semicolon also writes decimal commas (comma)");
    output.flag("--overwrite-input", flags.overwriteInput, "Let --out replace a file that was read");
}

CLI::App& addCommand(CLI::App& program, Arguments& arguments, const char* name, const char* help, const char* footer) {
    CLI::App& command = *program.add_subcommand(name, help)->footer(footer)->group("Commands");
    const CLI::callback_t takeFile = [&arguments](const CLI::results_t& values) {
        arguments.file = QString::fromStdString(values.front());
        return true;
    };
    command.add_option("FILE", takeFile, "A table (.csv, .tsv, .txt, .xlsx, .xls, .ods) or a project")
        ->required()
        ->option_text(" ");
    OptionGroup(command, "Options").flag("--json", arguments.output.json, "JSON in place of the readable tables");
    return command;
}

bool looksLikeFlag(const std::string& word) {
    static const QRegularExpression flag(QStringLiteral("^(-h$|--[A-Za-z][A-Za-z-]*($|=))"));
    return flag.match(QString::fromStdString(word)).hasMatch();
}

/// The words after the program's name, last first, as CLI11 takes them. It would give a flag whatever word follows,
/// so one whose value is missing, as after an empty shell variable, would swallow the next flag.
std::vector<std::string> wordsToParse(const CLI::App& program, const std::vector<std::string>& given) {
    const auto takesValue = [&](const std::string& name) {
        return looksLikeFlag(name) && std::ranges::any_of(program.get_subcommands({}), [&](const CLI::App* command) {
                   const CLI::Option* option = command->get_option_no_throw(name);
                   return option && option->get_items_expected_max() > 0;
               });
    };
    std::vector<std::string> words;
    for (std::size_t index = 0; index < given.size(); ++index) {
        const std::string& word = given[index];
        if (index + 1 < given.size() && takesValue(word) && looksLikeFlag(given[index + 1])) {
            throw InputError(Text::tr("%1 needs a value, but %2 follows. If that is the value, write %1=%2")
                                 .arg(QString::fromStdString(word), QString::fromStdString(given[index + 1])));
        }
        if (word.ends_with('=') && takesValue(word.substr(0, word.size() - 1)))
            words.insert(words.end(), {word.substr(0, word.size() - 1), std::string()});
        else
            words.push_back(word);
    }
    std::ranges::reverse(words);
    return words;
}

} // namespace

Arguments parseArguments(const std::vector<std::string>& words) {
    Arguments arguments;
    CLI::App program("Splits a roster into fair teams.", "evensides-cli");
    program.get_formatter()->column_width(34);
    program.get_formatter()->label("SUBCOMMAND", "COMMAND");
    program.get_formatter()->label("Positionals", "Input");
    program.set_version_flag("--version", "evensides-cli " EVENSIDES_VERSION);
    program.require_subcommand(0, 1);

    CLI::App& form = addCommand(program, arguments, "form", "Form teams", formFooter);
    addRunOptions(form, arguments, Command::Form);
    CLI::App& compare =
        addCommand(program, arguments, "compare", "Form teams for each value of one setting", compareFooter);
    OptionGroup(compare, "Options")
        .one("--vary", "SETTING=A,B,C", arguments.vary,
             "alpha (default), chemistry, graded, method, weight:SKILL, options");
    addRunOptions(compare, arguments, Command::Compare);
    CLI::App& rounds =
        addCommand(program, arguments, "rounds", "Plan several rounds with few repeated pairs", roundsFooter);
    OptionGroup(rounds, "Options").one("--rounds", "N", arguments.rounds, "How many, up to 100");
    addRunOptions(rounds, arguments, Command::Rounds);
    CLI::App& inspect = addCommand(program, arguments, "inspect", "Show how a file is read", inspectFooter);
    for (CLI::App* command : {&form, &compare, &rounds, &inspect})
        addReadingOptions(*command, arguments);
    CLI::App& rate = addCommand(program, arguments, "rate", "Learn ratings from results", rateFooter);
    OptionGroup(rate, "Options")
        .one("--roster", "FILE", arguments.roster, "Start from its ratings; the options below read it");
    addReadingOptions(rate, arguments);
    program.footer(overviewFooter);

    try {
        program.parse(wordsToParse(program, words));
    } catch (const CLI::CallForHelp&) {
        arguments.information = QString::fromStdString(program.help());
    } catch (const CLI::CallForVersion& version) {
        arguments.information = QString::fromLatin1(version.what()) + u'\n';
    } catch (const CLI::ParseError& error) {
        // Without a command, every word is unexpected, and the list of commands says more than that.
        if (const auto chosen = program.get_subcommands(); !chosen.empty()) {
            throw InputError(
                Text::tr("%1\n\"evensides-cli %2--help\" shows how it is used.")
                    .arg(QString::fromUtf8(error.what()), QString::fromStdString(chosen.front()->get_name() + ' ')));
        }
    }
    if (program.get_subcommands().empty() && arguments.information.isEmpty())
        throw InputError(Text::tr("A command is needed.\n\n%1").arg(QString::fromStdString(program.help()).trimmed()));
    arguments.command = compare.parsed() ? Command::Compare : inspect.parsed() ? Command::Inspect : Command::Form;
    if (rounds.parsed())
        arguments.command = Command::Rounds;
    if (rate.parsed())
        arguments.command = Command::Rate;
    return arguments;
}

} // namespace evensides::cli
