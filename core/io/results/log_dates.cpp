#include "core/io/results/log_dates.h"

#include "core/io/import/words/cell_words.h"
#include "core/io/list_some.h"
#include "core/support/fold_text.h"
#include "core/support/text.h"

#include <QHash>
#include <QLocale>
#include <QRegularExpression>

#include <algorithm>

namespace evensides::results {
namespace {

/// A cell's date if the day comes before the month, and if after. They are the same where the cell leaves no doubt.
using Readings = std::array<QDate, 2>;

int monthNamed(const QString& word) {
    static const QHash<QString, int> months = [] {
        QHash<QString, int> names{{"sept", 9}};
        for (const auto language : {QLocale::Dutch, QLocale::Italian, QLocale::Portuguese, QLocale::Spanish,
                                    QLocale::French, QLocale::German, QLocale::English}) {
            for (int month = 1; month <= 12; ++month) {
                for (const auto format : {QLocale::LongFormat, QLocale::ShortFormat})
                    names.insert(foldText(QLocale(language).monthName(month, format)), month);
            }
        }
        return names;
    }();
    return months.value(word);
}

/// "5 Jan 2026", "Monday, January 5th, 2026".
QDate dateInWords(const QString& text) {
    static const QRegularExpression dayNumber(R"(^(\d{1,2})(?:st|nd|rd|th|er)?$)");
    int year = 0;
    int month = 0;
    int day = 0;
    for (const QString& word : foldText(text).split(u' ')) {
        // A time zone has four digits too: "GMT+0100".
        if (word.size() == 4 && word.toInt() >= 1900)
            year = word.toInt();
        else if (const int named = monthNamed(word); named > 0)
            month = named;
        else if (day == 0)
            day = dayNumber.match(word).captured(1).toInt();
    }
    return {year, month, day};
}

Readings readingsOf(const QString& text) {
    static const QRegularExpression yearFirst(R"(^\D{0,12}(\d{4})(?|\D{1,2}(\d\d?)\D{1,2}(\d\d?)|(\d\d)(\d\d))(?!\d))");
    static const QRegularExpression yearLast(R"(^\D{0,12}(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)(?!\d))");
    if (const auto match = yearFirst.match(text); match.hasMatch()) {
        const QDate date(match.captured(1).toInt(), match.captured(2).toInt(), match.captured(3).toInt());
        return {date, date};
    }
    if (const auto match = yearLast.match(text); match.hasMatch()) {
        const int written = match.captured(3).toInt();
        const int year = written >= 100 ? written : written + (written < 70 ? 2000 : 1900);
        const int first = match.captured(1).toInt();
        const int second = match.captured(2).toInt();
        return {QDate(year, second, first), QDate(year, first, second)};
    }
    const QDate date = dateInWords(text.left(100));
    return {date, date};
}

/// The days from each game to the next, added up. Swapping day and month makes a log jump about.
qint64 distanceCovered(const QList<QDate>& dates) {
    qint64 days = 0;
    QDate last;
    for (const QDate date : dates) {
        days += std::abs(last.daysTo(date));
        last = date.isValid() ? date : last;
    }
    return days;
}

} // namespace

QList<QDate> readLogDates(const Log& log, QStringList& warnings) {
    std::array<QList<QDate>, 2> dates;
    QHash<QString, Readings> known;
    qsizetype written = 0;
    for (const SourceRow& row : log.rows) {
        const QString text = log.cell(row, log.columns.date);
        auto readings = known.constFind(text);
        if (readings == known.constEnd())
            readings = known.insert(text, readingsOf(text));
        dates[0] << (*readings)[0];
        dates[1] << (*readings)[1];
        written += meansBlank(text) ? 0 : 1;
    }
    const auto valid = [&](int order) { return log.rows.size() - dates[order].count(QDate()); };
    const bool monthFirst =
        valid(0) != valid(1) ? valid(1) > valid(0) : distanceCovered(dates[1]) < distanceCovered(dates[0]);
    const QList<QDate>& chosen = dates[monthFirst ? 1 : 0];
    if (valid(monthFirst ? 1 : 0) * 2 < written) {
        warnings << Text::tr("The column “%1” does not hold full dates, so the games count in the order of the rows.")
                        .arg(log.columns.titles[log.columns.date.value()]);
        return QList<QDate>(log.rows.size());
    }
    for (qsizetype index = 0; index < log.rows.size(); ++index) {
        const QString text = log.cell(log.rows[index], log.columns.date);
        if (!chosen[index].isValid() && !meansBlank(text))
            log.refuse(log.rows[index], log.columns.date, Text::tr("“%1” is not a date.").arg(listSome({text})));
    }
    if (valid(0) == valid(1) && dates[0] != dates[1]) {
        warnings << (monthFirst ? Text::tr("The dates were read with the month before the day.")
                                : Text::tr("The dates were read with the day before the month."));
    }
    return chosen;
}

} // namespace evensides::results
