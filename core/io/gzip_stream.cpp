#include "core/io/gzip_stream.hpp"

#include "core/io/limits.hpp"

#include <fmt/format.h>
#include <zlib.h>

#include <algorithm>
#include <bit>
#include <new>
#include <utility>

namespace coppice {
namespace {

constexpr std::string_view gzipMagic = "\x1f\x8b";

class GzipStream : public ByteStream {
public:
    GzipStream(std::unique_ptr<ByteStream> packed, Notices& notices, AfterPadding afterPadding)
        : packed_(std::move(packed)), notices_(&notices), afterPadding_(afterPadding) {
        constexpr int gzipWindow = 16 + MAX_WBITS;
        if (inflateInit2(&zlib_, gzipWindow) != Z_OK) {
            throw std::bad_alloc();
        }
    }
    GzipStream(const GzipStream&) = delete;
    GzipStream& operator=(const GzipStream&) = delete;
    ~GzipStream() override { inflateEnd(&zlib_); }

private:
    static constexpr std::size_t step = 1U << 16U;

    std::size_t produce(std::span<char> buffer) override {
        const auto room = static_cast<uInt>(std::min(buffer.size(), step));
        zlib_.next_out = std::bit_cast<Bytef*>(buffer.data());
        zlib_.avail_out = room;
        while (zlib_.avail_out == room && !ended_) {
            inflateSome();
        }
        unpackedBytes_ += room - zlib_.avail_out;
        if (unpackedBytes_ > std::max(limits::gzipBytes, limits::gzipRatio * packedBytes_)) {
            throw Error(
                fmt::format(
                    "The gzip data unpacks to more than the limit of {} GiB and {} times its size.",
                    limits::gzipBytes >> 30U, limits::gzipRatio),
                "If you trust the file, unpack it first.");
        }
        return room - zlib_.avail_out;
    }

    void inflateSome() {
        if (zlib_.avail_in == 0) {
            input_.clear();
            zlib_.avail_in = static_cast<uInt>(packed_->appendTo(input_, step));
            zlib_.next_in = std::bit_cast<Bytef*>(input_.data());
            packedBytes_ += input_.size();
        }
        if (betweenMembers_ && !reachNextMember()) {
            return;
        }
        const int status = inflate(&zlib_, Z_NO_FLUSH);
        betweenMembers_ = status == Z_STREAM_END;
        if (betweenMembers_) {
            inflateReset(&zlib_);
        } else if (status == Z_BUF_ERROR) {
            notices_->emplace_back(
                "The gzip data stops early, so trees may be missing at the end.");
            ended_ = true;
        } else if (status == Z_MEM_ERROR) {
            throw std::bad_alloc();
        } else if (status != Z_OK) {
            throw Error("The gzip data is damaged.", "Download or compress the file again.");
        }
    }

    /// Tape archivers pad a member with zeros, and `cat` may put another after them.
    bool reachNextMember() {
        ended_ =
            zlib_.avail_in == 0 || (*zlib_.next_in == 0 && afterPadding_ == AfterPadding::stop);
        for (; zlib_.avail_in > 0 && *zlib_.next_in == 0; --zlib_.avail_in) {
            ++zlib_.next_in;
            isAfterPadding_ = true;
        }
        if (ended_ || zlib_.avail_in == 0) {
            return false;
        }
        if (std::exchange(isAfterPadding_, false) &&
            *zlib_.next_in != static_cast<Bytef>(gzipMagic.front())) {
            notices_->emplace_back("Something else follows the gzip data, and was not read.");
            ended_ = true;
        }
        return !ended_;
    }

    std::unique_ptr<ByteStream> packed_;
    Notices* notices_;
    AfterPadding afterPadding_;
    std::string input_;
    z_stream zlib_{};
    std::size_t packedBytes_ = 0;
    std::size_t unpackedBytes_ = 0;
    bool betweenMembers_ = false;
    bool isAfterPadding_ = false;
    bool ended_ = false;
};

} // namespace

bool isGzip(ByteStream& stream) {
    return stream.peek(gzipMagic.size()) == gzipMagic;
}

std::unique_ptr<ByteStream> gunzipped(std::unique_ptr<ByteStream> packed, Notices& notices,
                                      AfterPadding afterPadding) {
    return std::make_unique<GzipStream>(std::move(packed), notices, afterPadding);
}

} // namespace coppice
