// The CMake package compiles this into every program that links Evensides::core. The library itself cannot know where
// its network module is, since an installation may go to any prefix and be moved.
#include "core/embed/training/network_library.h"

#ifdef EVENSIDES_NETWORK_FOLDER
namespace {
[[maybe_unused]] const bool networkIsKnown = evensides::usePackagedNetwork(EVENSIDES_NETWORK_FOLDER);
}
#endif
