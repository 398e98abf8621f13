#pragma once

#include <QGenericPlugin>

namespace evensides::test {

/// A keyboard for the unchanged program where there is no display: `evensides -plugin "typist:Ctrl+N Shift+A D"`
/// presses these keys, one after another, in whichever window has the focus. A last word `LogOut` or `Throw` ends
/// the program straight after the key before it, so that no timer can save in between.
class Typist : public QGenericPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID QGenericPluginFactoryInterface_iid FILE "typist.json")

public:
    QObject* create(const QString& name, const QString& keys) override;
};

} // namespace evensides::test
