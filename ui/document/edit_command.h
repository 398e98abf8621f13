#pragma once

#include "ui/document/document.h"

namespace evensides {

/// Every edit: the project before and after. The two share whatever the edit left alone.
class EditCommand : public QUndoCommand {
public:
    EditCommand(Document& document, const QString& text, Project after, QString mergeKey)
        : QUndoCommand(text), m_document(document), m_before(document.project()), m_after(std::move(after)),
          m_mergeKey(std::move(mergeKey)) {}

    void undo() override { m_document.install(m_before); }
    void redo() override { m_document.install(m_after); }
    int id() const override { return m_mergeKey.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* command) override {
        const auto& next = static_cast<const EditCommand&>(*command);
        if (next.m_mergeKey != m_mergeKey)
            return false;
        m_after = next.m_after;
        setObsolete(m_after == m_before);
        return true;
    }

private:
    Document& m_document;
    Project m_before;
    Project m_after;
    QString m_mergeKey;
};

} // namespace evensides
