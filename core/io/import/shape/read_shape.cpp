#include "core/io/import/shape/read_shape.h"

#include "core/io/import/shape/player_rows.h"
#include "core/io/import/shape/table_header.h"

namespace evensides {

void readShape(const SourceTable& table, const ImportOptions& options, ImportPlan& plan) {
    splitAtHeader(table, options, plan);
    setAsideOtherRows(plan, options.playerRows);
}

} // namespace evensides
