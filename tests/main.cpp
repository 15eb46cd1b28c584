// Runs the suite that the first argument names, or all of them. Other arguments go to Qt Test.

#include "suites.hpp"

#include <QTemporaryDir>
#include <QTest>

#include <memory>

#ifdef COPPICE_TESTS_WIDGETS
#include <QApplication>
#include <QSettings>
#endif

namespace coppice::test {

#define COPPICE_DECLARE(Suite) extern std::unique_ptr<QObject> make##Suite();
COPPICE_SUITES(COPPICE_DECLARE)

} // namespace coppice::test

int main(int argc, char** argv) {
    // On Windows, Qt Test would report only to a debugger.
    qputenv("QT_FORCE_STDERR_LOGGING", "1");
#ifdef COPPICE_TESTS_WIDGETS
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const QTemporaryDir settingsFolder;
    QApplication::setOrganizationName("Coppice tests");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settingsFolder.path());
#else
    const QCoreApplication application(argc, argv);
#endif
    QStringList arguments = QCoreApplication::arguments();
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    int suitesRun = 0;
    int failures = 0;
    const auto run = [&](const char* name, std::unique_ptr<QObject> (*make)()) {
        if (wanted.isEmpty() || wanted == name) {
            failures += QTest::qExec(make().get(), arguments);
            ++suitesRun;
        }
    };
#define COPPICE_RUN(Suite) run(#Suite, coppice::test::make##Suite);
    COPPICE_SUITES(COPPICE_RUN)
    return failures == 0 && suitesRun > 0 ? 0 : 1;
}
