#include "core/io/import/update/reading_record.h"

#include "core/io/import/build_project.h"
#include "core/roster/keywords.h"
#include "core/support/text.h"

#include <QJsonArray>
#include <QtEndian>

#include <algorithm>

namespace evensides {
namespace {

QJsonValue recorded(const QString& text) {
    return text.isEmpty() ? QJsonValue(QJsonValue::Undefined) : text;
}

QJsonValue recorded(const QStringList& texts) {
    return texts.isEmpty() ? QJsonValue(QJsonValue::Undefined) : QJsonArray::fromStringList(texts);
}

QJsonValue recorded(const QJsonObject& object) {
    return object.isEmpty() ? QJsonValue(QJsonValue::Undefined) : object;
}

template <class Value>
QJsonValue recorded(const std::optional<Value>& value) {
    if (!value)
        return QJsonValue::Undefined;
    if constexpr (std::is_enum_v<Value>)
        return toKeyword(*value);
    else if constexpr (std::is_same_v<Value, QChar>)
        return QString(*value);
    else
        return *value;
}

void recall(const QJsonValue& json, QStringList& texts) {
    const QJsonArray array = json.toArray();
    for (const auto& text : array)
        texts << text.toString();
}

template <class Value>
void recall(const QJsonValue& json, std::optional<Value>& value) {
    if constexpr (std::is_enum_v<Value>) {
        value = fromKeyword<Value>(json.toString());
    } else if constexpr (std::is_same_v<Value, QChar>) {
        if (const QString text = json.toString(); text.size() == 1)
            value = text.front();
    } else if (json.isDouble() || json.isBool()) {
        value = json.toVariant().value<Value>();
    }
}

QJsonObject choiceRecord(const ColumnChoice& choice) {
    QJsonObject plays;
    for (const auto& [cell, playing] : choice.plays.asKeyValueRange())
        plays.insert(cell, playing);
    QJsonObject json{{"role", recorded(choice.role)},
                     {"minimum", recorded(choice.minimum)},
                     {"maximum", recorded(choice.maximum)},
                     {"lower_is_better", recorded(choice.lowerIsBetter)},
                     {"levels", recorded(choice.levels)},
                     {"skill", recorded(choice.skillName)},
                     {"plays", recorded(plays)}};
    if (choice.blanks) {
        QJsonArray blanks;
        for (const double blank : *choice.blanks)
            blanks.append(blank);
        json.insert("blanks", blanks);
    }
    return json;
}

ColumnChoice recalledChoice(const QJsonValue& json) {
    ColumnChoice choice{.skillName = json["skill"].toString()};
    recall(json["role"], choice.role);
    recall(json["minimum"], choice.minimum);
    recall(json["maximum"], choice.maximum);
    recall(json["lower_is_better"], choice.lowerIsBetter);
    recall(json["levels"], choice.levels);
    if (json["blanks"].isArray()) {
        const QJsonArray array = json["blanks"].toArray();
        QList<double> blanks;
        for (const auto& blank : array)
            blanks << blank.toDouble();
        choice.blanks = blanks;
    }
    const QJsonObject plays = json["plays"].toObject();
    for (const QString& cell : plays.keys())
        choice.plays.insert(cell, plays[cell].toBool());
    return choice;
}

QJsonObject optionsRecord(const ImportOptions& options) {
    QJsonObject columns;
    for (const auto& [title, choice] : options.columns.asKeyValueRange())
        columns.insert(title, choiceRecord(choice));
    QJsonObject rows;
    for (const auto& [number, isPlayer] : options.playerRows.asKeyValueRange())
        rows.insert(QString::number(number), isPlayer);
    return {{"sheet", recorded(options.sheet)},
            {"encoding", recorded(options.encoding)},
            {"separator", recorded(options.separator)},
            {"header_row", recorded(options.headerRow)},
            {"decimal", recorded(options.decimalMark)},
            {"columns", recorded(columns)},
            {"rows", recorded(rows)},
            {"repeated_rows", recorded(options.repeatedRows)},
            {"level_raters", recorded(options.levelRaters)},
            {"settled", recorded(options.settled)}};
}

ImportOptions recalledOptions(const QJsonValue& json) {
    ImportOptions options{.sheet = json["sheet"].toString(), .encoding = json["encoding"].toString()};
    recall(json["separator"], options.separator);
    recall(json["header_row"], options.headerRow);
    recall(json["decimal"], options.decimalMark);
    recall(json["repeated_rows"], options.repeatedRows);
    recall(json["level_raters"], options.levelRaters);
    recall(json["settled"], options.settled);
    const QJsonObject columns = json["columns"].toObject();
    for (const QString& title : columns.keys())
        options.columns.insert(title, recalledChoice(columns[title]));
    const QJsonObject rows = json["rows"].toObject();
    for (const QString& number : rows.keys())
        options.playerRows.insert(number.toInt(), rows[number].toBool());
    return options;
}

bool anyNeedsFile(const QList<ImportQuestion>& questions) {
    return std::ranges::any_of(
        questions, [](const ImportQuestion& question) { return std::ranges::any_of(question.answers, needsFile); });
}

} // namespace

ReadingRecord ReadingRecord::of(const Roster& roster) {
    const QJsonObject& json = roster.reading;
    ReadingRecord record{.options = recalledOptions(json["options"]),
                         .decimalMark = json["decimal_comma"].toBool() ? u',' : u'.',
                         .fileName = json["file_name"].toString(),
                         .packedFile = json["file"].toString()};
    const QJsonArray asked = json["questions"].toArray();
    for (const QJsonValue one : asked) {
        ImportQuestion question{one["topic"].toString(), one["text"].toString(), {}};
        const QJsonArray answers = one["answers"].toArray();
        for (const QJsonValue answer : answers)
            question.answers.append({answer["text"].toString(), recalledOptions(answer["change"])});
        if (!question.answers.isEmpty())
            record.questions << question;
    }
    const QJsonObject ids = json["columns"].toObject();
    for (const QString& title : ids.keys())
        record.columns.insert(title, ColumnId{ids[title].toInt()});
    return record;
}

void ReadingRecord::storeIn(Roster& roster) const {
    roster.reading = {};
    if (options == ImportOptions() && questions.isEmpty())
        return;
    QJsonArray asked;
    for (const ImportQuestion& question : questions) {
        QJsonArray answers;
        for (const ImportAnswer& answer : question.answers)
            answers.append(QJsonObject{{"text", answer.text}, {"change", optionsRecord(answer.change)}});
        asked.append(QJsonObject{{"topic", question.topic}, {"text", question.text}, {"answers", answers}});
    }
    QJsonObject ids;
    for (const auto& [title, column] : columns.asKeyValueRange())
        ids.insert(title, column.value);
    roster.reading = {{"options", optionsRecord(options)},
                      {"decimal_comma", decimalMark == u','},
                      {"questions", asked},
                      {"columns", ids}};
    if (anyNeedsFile(questions)) {
        roster.reading.insert("file_name", fileName);
        roster.reading.insert("file", packedFile);
    }
}

void ReadingRecord::keepFile(const TableSource& source) {
    if (!anyNeedsFile(questions))
        return;
    // Its folder is no business of whoever is sent the project.
    fileName = source.name.section(u'/', -1);
    packedFile = QString::fromLatin1(qCompress(source.bytes, 1).toBase64());
}

TableSource ReadingRecord::file() const {
    const QByteArray packed = QByteArray::fromBase64(packedFile.toLatin1());
    // The first four bytes give the size that it unpacks to.
    const bool sound = packed.size() > 4 && qFromBigEndian<quint32>(packed.constData()) <= limits::bytes;
    TableSource source{fileName, sound ? qUncompress(packed) : QByteArray()};
    if (source.bytes.isEmpty())
        throw InputError(Text::tr("The project's copy of “%1” is damaged. Import the file again.").arg(fileName));
    return source;
}

void ReadingRecord::followColumns(const Roster& roster) {
    QStringList titles = options.columns.keys();
    for (const ImportQuestion& question : std::as_const(questions)) {
        for (const ImportAnswer& answer : question.answers)
            titles += answer.change.columns.keys();
    }
    for (const Column& column : roster.columns) {
        if (titles.contains(column.title) && !columns.contains(column.title))
            columns.insert(column.title, column.id);
    }
}

bool needsFile(const ImportAnswer& answer) {
    return answer.change != ImportOptions{.decimalMark = answer.change.decimalMark, .columns = answer.change.columns};
}

ImportResult buildRecordedProject(const ImportPlan& plan, const TableSource& source) {
    ImportResult result = buildProject(plan);
    ReadingRecord record{.options = plan.chosen, .decimalMark = plan.decimalMark, .questions = plan.questions};
    record.keepFile(source);
    record.followColumns(result.project.roster);
    record.storeIn(result.project.roster);
    return result;
}

} // namespace evensides
