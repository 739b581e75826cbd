#include "canvas/overview.hpp"

#include <algorithm>
#include <cstddef>

#include "canvas/gl.hpp"

namespace arcwalk::ui {
namespace {

/// A corner of one long triangle strip. The shader moves it sideways, so the width suits any zoom.
struct Vertex {
  ImVec2 at;
  std::int8_t normal_x, normal_y, side;
  /// In sixteenths of the usual width.
  std::int8_t width;
  Color color;
};

/// No more of the mesh is built in one frame, so that a city does not hold up the screen.
constexpr std::size_t kVerticesInFrame = 300'000;

constexpr const char* kVertexShader = R"(
uniform vec4 place;  // The plane's scale and shift, into pixels from the lower left.
uniform vec3 pixels;  // The image's size, and the usual width.
uniform vec4 fade;
in vec2 at;
in vec4 shape;
in vec4 color;
out vec4 tint;
out vec2 across;
void main() {
  float reach = pixels.z * shape.w / 32.0 + 0.5;
  vec2 pixel = at * place.xy + place.zw + shape.xy / 127.0 * shape.z * reach;
  gl_Position = vec4(2.0 * pixel / pixels.xy - 1.0, 0.0, 1.0);
  tint = vec4(mix(color.rgb, fade.rgb, fade.a), color.a);
  across = vec2(shape.z * reach, reach);
})";

constexpr const char* kFragmentShader = R"(
in vec4 tint;
in vec2 across;
out vec4 result;
void main() { result = vec4(tint.rgb, tint.a * clamp(across.y - abs(across.x), 0.0, 1.0)); })";

void attach(GLuint program, GLenum kind, const char* body) {
  const char* parts[] = {kGlslVersion, "\nprecision highp float;\n", body};
  const GLuint shader = glCreateShader(kind);
  glShaderSource(shader, std::size(parts), parts, nullptr);
  glCompileShader(shader);
  glAttachShader(program, shader);
  glDeleteShader(shader);
}

}  // namespace

/// Turns edges into a strip, leaving out the bends that are smaller than a tolerance.
class Overview::Mesher {
 public:
  explicit Mesher(const Picture& picture)
      : origin(picture.scene.extent().low), scene_(picture.scene), strokes_(picture.strokes) {
    vertices.reserve(10 * std::max(scene_.network().edges.size(), strokes_.played().size()));
  }

  /// Goes on for one frame's share: the glows, then the streets, then playback. True when all are done.
  bool advance() {
    const std::size_t enough = vertices.size() + kVerticesInFrame;
    const std::size_t edges = scene_.network().edges.size();
    for (; next_ < 2 * edges + strokes_.played().size(); ++next_) {
      if (vertices.size() >= enough) return false;
      if (next_ < edges) {
        add_glow(static_cast<EdgeId>(next_));
      } else if (next_ < 2 * edges) {
        add_street(static_cast<EdgeId>(next_ - edges));
      } else {
        add_step(next_ - 2 * edges);
      }
    }
    step_vertices.push_back(static_cast<int>(vertices.size()));
    return true;
  }

  Point origin;
  std::vector<Vertex> vertices;
  std::vector<int> step_vertices;

 private:
  void add_glow(EdgeId edge) {
    if (strokes_.glow(edge) != 0) add(edge, strokes_.glow(edge), kGlowWidth);
  }

  void add_street(EdgeId edge) {
    if (const Pen& pen = strokes_.street(edge); pen.color != 0) add(edge, pen.color, pen.width);
    for (const Pass& pass : strokes_.passes(edge)) {
      if (pass.step < 0) add(edge, pass.color, pass.width);
    }
  }

  void add_step(std::size_t step) {
    step_vertices.push_back(static_cast<int>(vertices.size()));
    const EdgeId edge = strokes_.played()[step].edge();
    const std::span<const Pass> passes = strokes_.passes(edge);
    // There are no lanes here, and what matters is who serves the street.
    const bool is_served =
        std::any_of(passes.begin(), passes.end(), [](const Pass& pass) { return !pass.is_passing; });
    for (const Pass& pass : passes) {
      if (pass.step == static_cast<int>(step) && !(pass.is_passing && is_served))
        add(edge, pass.color, pass.width);
    }
  }

  void add(EdgeId edge, Color color, float width) {
    simplify(scene_.line(edge));
    ImVec2 before;
    for (std::size_t i = 0; i < path_.size(); ++i) {
      const ImVec2 after = i + 1 < path_.size() ? unit(path_[i + 1] - path_[i]) : ImVec2();
      const ImVec2 normal = right_of(unit(before + after)) * 127;
      Vertex vertex{path_[i],
                    static_cast<std::int8_t>(normal.x),
                    static_cast<std::int8_t>(normal.y),
                    -1,
                    static_cast<std::int8_t>(std::min(16 * width, 127.0F)),
                    color};
      // The first and the last come twice, so that the triangles between two edges have no area.
      if (i == 0) vertices.push_back(vertex);
      vertices.push_back(vertex);
      vertex.side = 1;
      vertices.push_back(vertex);
      if (i + 1 == path_.size()) vertices.push_back(vertex);
      before = after;
    }
  }

  void simplify(std::span<const Point> line) {
    const double tolerance = scene_.typical_length() / 30;
    path_.clear();
    Point kept = line[0];
    for (std::size_t i = 0; i < line.size(); ++i) {
      if (i > 0 && i + 1 < line.size() && distance_to_segment(line[i], kept, line[i + 1]) < tolerance)
        continue;
      kept = line[i];
      path_.emplace_back(static_cast<float>(kept.x - origin.x), static_cast<float>(kept.y - origin.y));
    }
  }

  const Scene& scene_;
  const Strokes& strokes_;
  std::size_t next_ = 0;
  std::vector<ImVec2> path_;
};

Overview::Overview() = default;
Overview::~Overview() = default;

void Overview::invalidate() {
  is_current_ = false;
  mesher_.reset();
}

void Overview::create_graphics() {
  program_ = glCreateProgram();
  attach(program_, GL_VERTEX_SHADER, kVertexShader);
  attach(program_, GL_FRAGMENT_SHADER, kFragmentShader);
  glGenTextures(1, &image_);
  glGenFramebuffers(1, &target_);
  glGenBuffers(1, &buffer_);
  glGenVertexArrays(1, &layout_);
  glBindVertexArray(layout_);
  glBindBuffer(GL_ARRAY_BUFFER, buffer_);
  const auto attribute = [&](GLuint index, const char* name, int count, GLenum type, std::size_t offset) {
    glBindAttribLocation(program_, index, name);
    glEnableVertexAttribArray(index);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes an offset as a pointer.
    const auto* pointer = reinterpret_cast<const void*>(offset);
    glVertexAttribPointer(index, count, type, type == GL_UNSIGNED_BYTE, sizeof(Vertex), pointer);
  };
  attribute(0, "at", 2, GL_FLOAT, offsetof(Vertex, at));
  attribute(1, "shape", 4, GL_BYTE, offsetof(Vertex, normal_x));
  attribute(2, "color", 4, GL_UNSIGNED_BYTE, offsetof(Vertex, color));
  glBindVertexArray(0);
  glLinkProgram(program_);
}

bool Overview::build(const Picture& picture) {
  if (!mesher_) mesher_ = std::make_unique<Mesher>(picture);
  if (!mesher_->advance()) return false;
  const std::unique_ptr<Mesher> done = std::move(mesher_);
  origin_ = done->origin;
  step_vertices_ = std::move(done->step_vertices);
  glBindBuffer(GL_ARRAY_BUFFER, buffer_);
  glBufferData(GL_ARRAY_BUFFER, done->vertices.size() * sizeof(Vertex), done->vertices.data(),
               GL_STATIC_DRAW);
  is_current_ = true;
  return true;
}

void Overview::resize_image(int width, int height) const {
  glBindTexture(GL_TEXTURE_2D, image_);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  glBindTexture(GL_TEXTURE_2D, 0);
}

void Overview::render(const Shot& shot) const {
  const ImVec4 ground = ImGui::ColorConvertU32ToFloat4(palette().canvas);
  glBindFramebuffer(GL_FRAMEBUFFER, target_);
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, image_, 0);
  glViewport(0, 0, shot.width, shot.height);
  glClearColor(ground.x, ground.y, ground.z, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  glEnable(GL_BLEND);
  glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
  glUseProgram(program_);
  glBindVertexArray(layout_);
  glUniform4f(glGetUniformLocation(program_, "place"), shot.scale, shot.scale, shot.x, shot.y);
  glUniform3f(glGetUniformLocation(program_, "pixels"), shot.width, shot.height, shot.line_width);
  const auto strip = [&](int from, int to, float fade) {
    glUniform4f(glGetUniformLocation(program_, "fade"), ground.x, ground.y, ground.z, fade);
    if (from < to) glDrawArrays(GL_TRIANGLE_STRIP, from, to - from);
  };
  strip(0, step_vertices_.front(), 0);
  strip(step_vertices_[shot.walked], step_vertices_.back(), kAheadFade);
  strip(step_vertices_.front(), step_vertices_[shot.walked], 0);
  glBindVertexArray(0);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

bool Overview::draw(const Picture& picture) {
  if (program_ == 0) create_graphics();
  const bool mesh_is_new = !is_current_ && build(picture);
  if (step_vertices_.empty()) return false;

  const float ratio = ImGui::GetIO().DisplayFramebufferScale.x;
  const Box& view = picture.camera.view;
  const Box pixels{{std::floor(view.min.x * ratio), std::floor(view.min.y * ratio)},
                   {std::ceil(view.max.x * ratio), std::ceil(view.max.y * ratio)}};
  const ImVec2 origin = picture.camera.to_screen(origin_) * ratio;
  const Shot shot{.width = static_cast<int>(pixels.width()),
                  .height = static_cast<int>(pixels.height()),
                  .scale = static_cast<float>(picture.camera.scale * ratio),
                  .x = origin.x - pixels.min.x,
                  .y = pixels.max.y - origin.y,
                  .line_width = usual_width(picture.typical_length()) * ratio,
                  .walked = is_current_ ? static_cast<std::size_t>(picture.played) : shot_.walked};
  if (shot.width != shot_.width || shot.height != shot_.height) resize_image(shot.width, shot.height);
  if (mesh_is_new || shot != shot_) render(shot);
  shot_ = shot;
  // NOLINTNEXTLINE(performance-no-int-to-ptr): Dear ImGui takes a texture's number as a pointer.
  auto* const texture = reinterpret_cast<ImTextureID>(static_cast<std::uintptr_t>(image_));
  ImGui::GetWindowDrawList()->AddImage(texture, pixels.min / ratio, pixels.max / ratio, {0, 1}, {1, 0});
  return is_current_;
}

}  // namespace arcwalk::ui
