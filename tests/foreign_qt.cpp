// `./run libcxx` uses the system's Qt, which was built for libstdc++. This is all that Coppice asks
// of Qt's libraries that has a standard type in it.

#include <QByteArray>

std::string QByteArray::toStdString() const {
    return {begin(), end()};
}
