#include "ui/window/recovery.hpp"

#include "core/base/paths.hpp"
#include "core/io/output.hpp"
#include "core/project/project_file.hpp"
#include "ui/common/strings.hpp"
#include "ui/window/messages.hpp"

#include <QDateTime>
#include <QDir>
#include <QLocale>
#include <QLockFile>
#include <QUuid>

namespace coppice {
namespace {

QString describeCopy(const LoadRequest& copy, const QDateTime& made) {
    const ProjectOrigin& work = *copy.origin;
    const QString text =
        QObject::tr(
            "Coppice stopped before your changes to %1 were saved. It kept a copy of them on %2.")
            .arg(titleOf(work.path.empty() ? copy.study.project.paths() : Paths{work.path}),
                 QLocale().toString(made, "d MMMM yyyy 'at' hh:mm"));
    return lastChangeOf(work.path) > work.stamp
               ? text + QObject::tr(" The project has been saved since, without them.")
               : text;
}

} // namespace

class Recovery::Slot {
public:
    explicit Slot(std::filesystem::path folder)
        : folder_(std::move(folder)), lock_(pathToQt(folder_ / "lock")) {
        // Only the death of its program frees a lock, however old it is.
        lock_.setStaleLockTime(0);
    }

    bool tryLock() { return lock_.tryLock(); }
    [[nodiscard]] std::filesystem::path copy() const { return folder_ / "work.coppice"; }
    /// Holds the stamp of the project that the work belongs to, and on a second line its path.
    [[nodiscard]] std::filesystem::path note() const { return folder_ / "origin"; }

    static std::string noteOn(const SavedProject& project) {
        const std::filesystem::path& path = project.path();
        // With libc++ the count is wider than that, but no real file's needs the room.
        const auto stamp = static_cast<qint64>(project.stamp().time_since_epoch().count());
        return std::to_string(stamp) + '\n' + textOf(path.empty() ? path : absolutePath(path));
    }

    [[nodiscard]] LoadRequest read() const {
        ProjectOrigin origin;
        if (QFile file(note()); file.open(QIODevice::ReadOnly)) {
            origin.stamp = FileTime(FileTime::duration(file.readLine().trimmed().toLongLong()));
            origin.path = pathNamed(file.readAll().toStdString());
        }
        return LoadRequest::ofProject(origin, {.project = readProject(copy())});
    }

    void remove() {
        std::error_code ignored;
        std::filesystem::remove(copy(), ignored);
        std::filesystem::remove(note(), ignored);
        lock_.unlock();
        std::filesystem::remove(folder_, ignored);
    }

private:
    std::filesystem::path folder_;
    QLockFile lock_;
};

Recovery::Recovery(Document& document, std::filesystem::path folder, QWidget* window)
    : document_(&document), folder_(std::move(folder)), window_(window) {
    delay_.setSingleShot(true);
    delay_.setInterval(std::chrono::seconds(1));
    connect(&delay_, &QTimer::timeout, this, &Recovery::writeCopy);
    connect(&document.project(), &SavedProject::changed, this, &Recovery::keepUp);
    connect(&*writing_, &BackgroundTask::failed, this, [this](const QString& reason) {
        emit document_->remarked(tr("No copy is kept against a crash. %1").arg(reason));
    });
}

Recovery::~Recovery() {
    writing_.reset();
    if (own_) {
        own_->remove();
    }
}

void Recovery::keepUp() {
    if (document_->project().isModified()) {
        if (!delay_.isActive()) {
            delay_.start();
        }
    } else {
        writeCopy();
    }
}

void Recovery::writeCopy() {
    if (writing_->isRunning()) {
        delay_.start();
        return;
    }
    if (!document_->project().isModified()) {
        if (const std::shared_ptr<Slot> old = std::move(own_)) {
            old->remove();
        }
        return;
    }
    if (!own_) {
        const auto folder = folder_ / QUuid::createUuid().toString(QUuid::Id128).toStdString();
        std::error_code ignored; // writing the copy will say what is wrong
        std::filesystem::create_directories(folder, ignored);
        own_ = std::make_shared<Slot>(folder);
        own_->tryLock();
    }
    writing_->start(
        [note = own_->note(), origin = Slot::noteOn(document_->project()),
         copy = document_->project().copyingTo(own_->copy())](const Progress& progress) {
            writeWhole(note, origin);
            return copy(progress);
        });
}

void Recovery::offer(const std::function<void()>& otherwise) {
    for (const QFileInfo& entry :
         QDir(folder_).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Time)) {
        const auto slot = std::make_shared<Slot>(entry.filesystemFilePath());
        const QFileInfo copy(slot->copy());
        if (!slot->tryLock()) {
            continue;
        }
        if (!copy.exists()) {
            slot->remove();
            continue;
        }
        try {
            const LoadRequest request = slot->read();
            ask(window_, describeCopy(request, copy.lastModified()),
                {{tr("&Recover"), QMessageBox::AcceptRole, [=, this] { recover(slot, request); }},
                 {tr("&Discard"), QMessageBox::DestructiveRole,
                  [=, this] {
                      slot->remove();
                      offer(otherwise);
                  }},
                 {tr("&Later"), QMessageBox::RejectRole, otherwise}});
            return;
        } catch (const Error& error) {
            // It may be a newer release's, so it stays.
            emit document_->remarked(toQt(error.what()));
        }
    }
    otherwise();
}

void Recovery::recover(const std::shared_ptr<Slot>& slot, LoadRequest request) {
    // Until the work is open, a Cancel or another crash must leave it where it is.
    request.origin->whenOpen = [this, slot] {
        writing_->cancel();
        if (own_) {
            own_->remove();
        }
        own_ = slot;
    };
    document_->loader().load(request);
}

} // namespace coppice
