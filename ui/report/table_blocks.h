#pragma once

#include "ui/charts/table.h"
#include "ui/report/page_flow.h"

namespace evensides {

/// A team's table under its name.
struct TeamCard {
    QString name;
    QString note;
    QColor colour;
    Table table;
    /// A line of its own under the name.
    QString time;
};

/// Runs down `columns` columns and on to further pages, with its header on each.
void addTable(PageFlow& flow, const Table& table, int columns = 1);

/// As many side by side as fit, in type up to this much larger if all then stay on the page. Cards too long for a page
/// get the width of the page each, and may span pages. A heading stays on one page with the first of them.
void addTeamCards(PageFlow& flow, const QList<TeamCard>& cards, double enlargement = 1, const QString& heading = {});
/// Alone on the rest of the page, in type this much larger if it then still fits.
void addTeamPage(PageFlow& flow, const TeamCard& card, double enlargement);

/// How many columns of this table fit across the page.
int columnsFor(const PageFlow& flow, const Table& table);

} // namespace evensides
