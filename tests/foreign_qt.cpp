// `./run libcxx` uses the system's Qt, which was built for libstdc++. These are all that Coppice
// asks of Qt's libraries that have a standard type in them.

#include <QByteArray>

std::string QByteArray::toStdString() const {
    return {begin(), end()};
}

QByteArray QByteArray::fromStdString(const std::string& s) {
    return {s.data(), std::ssize(s)};
}
