#include "core/embed/training/network_library.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <QDir>
#include <QLibrary>

#include <algorithm>

namespace evensides {
namespace {

network::CreateModel loadModule(const QString& folder) {
    const QFileInfoList files = QDir(folder).entryInfoList({QStringLiteral("*evensides_network.*")}, QDir::Files);
    const auto found = std::find_if(files.begin(), files.end(),
                                    [](const QFileInfo& file) { return QLibrary::isLibrary(file.fileName()); });
    if (found == files.end()) {
        throw UserError(Text::tr("The network module is missing from %1. Install Evensides again to restore it.")
                            .arg(QDir::toNativeSeparators(folder)));
    }
    QLibrary library(found->filePath());
    library.setLoadHints(QLibrary::PreventUnloadHint);
    const QFunctionPointer create = library.resolve(network::createModelSymbol);
    if (!create)
        throw UserError(Text::tr("The network module could not be loaded: %1").arg(library.errorString()));
    // Where LibTorch runs on OpenBLAS, that has threads of its own, which would make results depend on the machine.
    if (const QFunctionPointer setThreads = library.resolve("openblas_set_num_threads"))
        reinterpret_cast<void (*)(int)>(setThreads)(1);
    return reinterpret_cast<network::CreateModel>(create);
}

/// That of the installed package which this program was built against; null inside Evensides itself.
const char* packageFolder = nullptr;

QString moduleFolder() {
    const QString beside = QDir::cleanPath(QCoreApplication::applicationDirPath() + "/../" EVENSIDES_MODULE_DIR);
    return packageFolder && !QFileInfo::exists(beside) ? QString::fromUtf8(packageFolder) : beside;
}

} // namespace

bool usePackagedNetwork(const char* folder) {
    packageFolder = folder;
    return true;
}

NetworkLibrary::NetworkLibrary(const QString& folder) : m_loading(std::async(std::launch::async, loadModule, folder)) {}

const NetworkLibrary& NetworkLibrary::installed() {
    static const NetworkLibrary library = [] {
        // A static destructor would wait too late: those of a half-loaded LibTorch run before it.
        qAddPostRoutine([] { installed().m_loading.wait(); });
        return NetworkLibrary(moduleFolder());
    }();
    return library;
}

network::CreateModel NetworkLibrary::wait(const StopSignal& stop) const {
    const std::shared_future loading = m_loading;
    while (loading.wait_for(std::chrono::milliseconds(5)) != std::future_status::ready) {
        if (stop.raised())
            return nullptr;
    }
    return loading.get();
}

} // namespace evensides
