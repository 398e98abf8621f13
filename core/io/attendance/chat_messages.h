#pragma once

#include <QStringList>

namespace evensides::attendance {

struct ChatMessage {
    /// Empty for text that was copied without the chat's names and times.
    QString writer;
    /// Cleaned, and none of them empty.
    QStringList lines;
};

/// Knows the headings that WhatsApp, Telegram, Discord and Slack put on copied messages.
QList<ChatMessage> splitChat(const QString& text);

} // namespace evensides::attendance
