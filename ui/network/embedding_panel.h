#pragma once

#include "core/embed/embedding_view.h"
#include "ui/document/document.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace evensides {

class ChartView;
class PlayerMap;
class StrengthModel;
class StrengthTable;

/// A trained network: the map, the players' two strengths and the training curve. Shares the document's selection.
class EmbeddingPanel : public QWidget {
    Q_OBJECT

public:
    explicit EmbeddingPanel(Document& document, QWidget* parent = nullptr);

    /// The view must be that of the document's profile.
    void setView(const EmbeddingView& view);
    /// After the teams have changed and the profile has not.
    void showPlayers();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showMap();
    void showSelection();
    void pick(std::optional<int> row);
    std::optional<int> rowOf(PlayerId player) const;

    Document& m_document;
    EmbeddingView m_view;
    StrengthModel* m_model;
    QComboBox* m_channels;
    PlayerMap* m_map;
    QLabel* m_selected;
    StrengthTable* m_table;
    ChartView* m_training;
};

} // namespace evensides
