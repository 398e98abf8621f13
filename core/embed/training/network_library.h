#pragma once

#include "core/embed/network_module.h"
#include "core/support/stop_signal.h"

#include <QString>

#include <future>

namespace evensides {

/// The module that links LibTorch. Loading it takes long and cannot be interrupted, so it happens on a thread of its
/// own, for which callers need not wait. It is never unloaded.
class NetworkLibrary {
public:
    /// Starts loading the module from this folder.
    explicit NetworkLibrary(const QString& folder);

    /// The module that belongs to this program. The application object waits for its loading before it is destroyed.
    static const NetworkLibrary& installed();

    /// Null if the signal is raised first. Throws UserError if the module cannot be loaded.
    network::CreateModel wait(const StopSignal& stop) const;

private:
    std::shared_future<network::CreateModel> m_loading;
};

/// Names a folder for programs that have no module beside them. Returns true, so that it can run before `main`.
bool usePackagedNetwork(const char* folder);

} // namespace evensides
