#pragma once

#include <QTest>
#include <hwy/targets.h>

namespace coppice::test {

/// A column `target`, with a row for each instruction set that the processor has.
inline void addInstructionSets() {
    QTest::addColumn<qint64>("target");
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        QTest::newRow(hwy::TargetName(target)) << qint64{target};
    }
}

} // namespace coppice::test
