#include "ui/widgets/unresolved_notice.h"

#include "core/support/text.h"
#include "ui/widgets/notice.h"

#include <QPushButton>

namespace evensides {

QWidget* unresolvedNotice(const Document& document, QWidget* page, const std::function<void()>& review) {
    auto* notice = new Notice(Tone::Warning, Text::tr("Review names…"), page);
    const auto count = [notice, &document] {
        const int names = static_cast<int>(document.roster().unresolved.size());
        notice->setText(names > 0
                            ? Text::tr("%n name(s) in requests could not be matched with a player.", nullptr, names)
                            : QString());
    };
    count();
    QObject::connect(&document, &Document::changed, notice, count);
    QObject::connect(notice->button(), &QPushButton::clicked, notice, review);
    return notice;
}

} // namespace evensides
