#pragma once

#include <QObject>

#include <deque>
#include <functional>
#include <mutex>

namespace coppice {

/// Carries calls from any thread to the thread that made it. Calls that wait when it goes are
/// dropped.
///
/// Qt only rings the bell: the calls travel under a lock of our own, which ThreadSanitizer can see.
class Mailbox : public QObject {
public:
    void post(std::function<void()> call);

protected:
    void customEvent(QEvent* event) override;

private:
    std::mutex mutex_;
    std::deque<std::function<void()>> calls_;
};

} // namespace coppice
