#include "ui/document/mailbox.hpp"

#include "ui/common/widgets.hpp"

#include <QCoreApplication>

namespace coppice {

void Mailbox::post(std::function<void()> call) {
    const std::scoped_lock lock(mutex_);
    calls_.push_back(std::move(call));
    QCoreApplication::postEvent(this, make<QEvent>(QEvent::User));
}

void Mailbox::customEvent(QEvent* /*event*/) {
    std::unique_lock lock(mutex_);
    const std::function<void()> call = std::move(calls_.front());
    calls_.pop_front();
    lock.unlock();
    call();
}

} // namespace coppice
