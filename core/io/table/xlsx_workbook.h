#pragma once

#include "core/io/table/workbook.h"
#include "core/io/table/zip_archive.h"

namespace evensides {

/// An Office Open XML workbook. Throws InputError.
std::unique_ptr<Workbook> openXlsx(ZipArchive archive);

} // namespace evensides
