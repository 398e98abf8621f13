#pragma once

#include "core/io/table/workbook.h"
#include "core/io/table/zip_archive.h"

namespace evensides {

/// An OpenDocument spreadsheet. Throws InputError.
std::unique_ptr<Workbook> openOds(ZipArchive& archive);

} // namespace evensides
