#pragma once

#include <QBoxLayout>
#include <QToolButton>

namespace evensides {

/// A page's row of tools. Where it is too narrow for them all, some lose their words and some give way.
class ToolRow : public QWidget {
public:
    explicit ToolRow(QWidget* parent = nullptr);

    /// For what always stays.
    QHBoxLayout& row() const { return *m_row; }
    /// A button with an icon and words, of which the icon stays.
    void addShrinking(QToolButton* button);
    /// For what the page can do without.
    void addOptional(QWidget* widget);

    QSize minimumSizeHint() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QHBoxLayout* m_row;
    QList<QToolButton*> m_shrinking;
    QWidgetList m_optional;
    /// The width that the compact row needs less.
    int m_saving = 0;
    bool m_compact = false;
};

} // namespace evensides
