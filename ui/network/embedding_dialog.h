#pragma once

#include "ui/document/background_task.h"
#include "ui/document/document.h"

#include <QDialog>

class QLabel;
class QProgressBar;
class QPushButton;
class QStackedLayout;

namespace evensides {

class BlankPage;
class EmbeddingPanel;

/// Shows what the graph network has learnt, or why there is nothing yet, and can train it in the background.
class EmbeddingDialog : public QDialog {
    Q_OBJECT

public:
    explicit EmbeddingDialog(Document& document, QWidget* parent = nullptr);

    void done(int result) override;

private:
    QWidget* createEmptyState();
    void refresh();
    void showEmptyState();
    QString whyEmpty() const;
    void trainOrStop();
    void finishTraining(const EmbeddingResult& result);

    Document& m_document;
    QStackedLayout* m_pages;
    EmbeddingPanel* m_panel;
    BlankPage* m_blank = nullptr;
    QProgressBar* m_progress = nullptr;
    QPushButton* m_train = nullptr;
    QLabel* m_uses;
    /// The profile may differ from the one on show, and not only the teams.
    bool m_profileChanged = true;
    bool m_training = false;
    QString m_failure;
    BackgroundTask m_task;
};

} // namespace evensides
