#pragma once

#include <QGenericPlugin>

namespace evensides::test {

/// A keyboard for the unchanged program where there is no display: `evensides -plugin "typist:Ctrl+N Shift+A D"`
/// presses these keys, one after another, in whichever window has the focus.
class Typist : public QGenericPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID QGenericPluginFactoryInterface_iid FILE "typist.json")

public:
    QObject* create(const QString& name, const QString& keys) override;
};

} // namespace evensides::test
