#include "ui/shell/recovery_bar.h"

#include "ui/style/style.h"
#include "ui/widgets/prompts.h"

#include <QLocale>

namespace evensides {

RecoveryBar::RecoveryBar(ProjectFiles& files, QWidget* parent) : MessageBar(parent), m_files(files) {
    connect(this, &MessageBar::dismissed, this, [this] {
        m_putOff.push_back(std::move(m_slot));
        offerNext();
    });
}

void RecoveryBar::offerNext() {
    if (!m_slot)
        m_slot = RecoverySlot::claimAbandoned();
    if (!m_slot)
        return m_putOff.clear();
    const QString time = QLocale().toString(m_slot->writtenAt(), QLocale::ShortFormat);
    post({.tone = Tone::Warning,
          .text = tr("Evensides closed before “%1” was saved. Your work up to %2 was kept.")
                      .arg(m_slot->origin().name, time),
          .offers = {{tr("Restore"), [this] { restore(); }}, {tr("Discard"), [this] { discard(); }}}});
}

void RecoveryBar::restore() {
    m_files.restore(m_slot);
    offerNext();
}

void RecoveryBar::discard() {
    if (confirmRisk(this, tr("Discard the unsaved work on “%1”?").arg(m_slot->origin().name),
                    tr("This cannot be undone."), tr("Discard"))) {
        std::exchange(m_slot, nullptr)->clear();
    }
    offerNext();
}

} // namespace evensides
