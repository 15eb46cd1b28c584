#include "tests/support/suite.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/tree/network_view.hpp"

#include <QTreeWidget>

namespace coppice::test {

class SummariesTest : public QObject {
    Q_OBJECT

private slots:
    void theNetworkFollowsTheLassoAndLightsASplitsTrees() {
        WindowFixture app;
        app.trigger("Consensus Net&work");
        app.settle();
        NetworkView& view = *app.window().findChild<NetworkView*>();
        QVERIFY(view.isVisible() && !app.tree().isVisible());
        QVERIFY(view.graph()->edges.size() >= view.graph()->nodes.size());

        const std::size_t last = view.graph()->splits.splits.size() - 1;
        QCOMPARE(view.graph()->splits.splits[last].support, 1.0 / 3);
        QTest::mouseDClick(view.viewport(), Qt::LeftButton, {}, view.pointOf(last).toPoint());
        QCOMPARE(app.document().selections().current().count(), 20U);

        app.circle(0);
        app.settle();
        QVERIFY(app.document().selections().isPreviewing());
        QCOMPARE(view.graph()->splits.treeCount, 30U);
        QCOMPARE(view.graph()->edges.size() + 1, view.graph()->nodes.size());
        app.release();
    }

    void aTopologysRowSelectsItsTrees() {
        WindowFixture app;
        app.press(Qt::Key_O, Qt::ControlModifier | Qt::AltModifier);
        app.settle();
        for (const auto& [row, count] : {std::pair(1, 20U), {2, 10U}}) {
            app.clickRow("Topologies", row);
            app.settle();
            QCOMPARE(app.document().selections().current().count(), count);
        }
        app.pick("Credible set", "The 50 % credible set");
        app.settle();
        QCOMPARE(app.named<QTreeWidget>("Topologies").topLevelItemCount(), 1);
    }
};

COPPICE_SUITE(SummariesTest)

} // namespace coppice::test

#include "summaries_test.moc"
