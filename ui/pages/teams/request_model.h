#pragma once

#include "ui/pages/teams/advice.h"

#include <QAbstractListModel>
#include <QTimer>

namespace evensides {

/// The refused requests, those of players who got nobody first, and then those across divisions; two that mirror each
/// other share a row. There can be thousands, so a row is priced only once it is asked for, and one at a time.
class RequestModel : public QAbstractListModel {
    Q_OBJECT

public:
    struct Refusal {
        Link request;
        bool mutual = false;
        /// A player of this row was granted no request at all.
        bool gotNobody = false;
        bool priced = false;
        std::optional<Proposal> grant;
        bool acrossDivisions = false;
    };

    RequestModel(Document& document, Advice& advice, QObject* parent = nullptr);

    void refresh();
    /// As far as it is known; if the price is not, `dataChanged` follows.
    const Refusal& refusal(int row) const;
    /// The swap that would grant it, or why there is none to show.
    QString remedy(int row) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    void priceNext();

    Document& m_document;
    Advice& m_advice;
    Project m_project;
    QList<Refusal> m_refusals;
    /// The rows no longer match the document, and must not be priced against it.
    bool m_outdated = false;
    mutable QList<int> m_wanted;
    mutable QTimer m_idle;
    bool m_pricing = false;
    BackgroundTask m_task;
};

} // namespace evensides
