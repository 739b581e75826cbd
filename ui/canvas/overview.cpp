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

/// Turns edges into a strip, leaving out the bends that are smaller than a tolerance.
class Mesher {
 public:
  Mesher(const Scene& scene, Point origin) : scene_(scene), origin_(origin) {
    vertices.reserve(10 * scene.network().edges.size());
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

  std::vector<Vertex> vertices;

 private:
  void simplify(std::span<const Point> line) {
    const double tolerance = scene_.typical_length() / 30;
    path_.clear();
    Point kept = line[0];
    for (std::size_t i = 0; i < line.size(); ++i) {
      if (i > 0 && i + 1 < line.size() && distance_to_segment(line[i], kept, line[i + 1]) < tolerance)
        continue;
      kept = line[i];
      path_.emplace_back(static_cast<float>(kept.x - origin_.x), static_cast<float>(kept.y - origin_.y));
    }
  }

  const Scene& scene_;
  Point origin_;
  std::vector<ImVec2> path_;
};

void attach(GLuint program, GLenum kind, const char* body) {
  const char* parts[] = {kGlslVersion, "\nprecision highp float;\n", body};
  const GLuint shader = glCreateShader(kind);
  glShaderSource(shader, std::size(parts), parts, nullptr);
  glCompileShader(shader);
  glAttachShader(program, shader);
  glDeleteShader(shader);
}

}  // namespace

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

void Overview::upload(const Picture& picture) {
  const Strokes& strokes = picture.strokes;
  const std::size_t edges = picture.scene.network().edges.size();
  origin_ = picture.scene.extent().low;
  Mesher mesher(picture.scene, origin_);
  for (EdgeId edge = 0; edge < edges; ++edge) {
    if (strokes.glow(edge) != 0) mesher.add(edge, strokes.glow(edge), kGlowWidth);
  }
  for (EdgeId edge = 0; edge < edges; ++edge) {
    if (const Pen& pen = strokes.street(edge); pen.color != 0) mesher.add(edge, pen.color, pen.width);
    for (const Pass& pass : strokes.passes(edge)) {
      if (pass.step < 0) mesher.add(edge, pass.color, pass.width);
    }
  }
  step_vertices_.assign(1, static_cast<int>(mesher.vertices.size()));
  for (const Arc arc : strokes.played()) {
    for (const Pass& pass : strokes.passes(arc.edge())) {
      if (pass.step + 1 == static_cast<int>(step_vertices_.size()))
        mesher.add(arc.edge(), pass.color, pass.width);
    }
    step_vertices_.push_back(static_cast<int>(mesher.vertices.size()));
  }
  glBindBuffer(GL_ARRAY_BUFFER, buffer_);
  glBufferData(GL_ARRAY_BUFFER, mesher.vertices.size() * sizeof(Vertex), mesher.vertices.data(),
               GL_STATIC_DRAW);
  is_current_ = true;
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

void Overview::draw(const Picture& picture) {
  const bool mesh_is_new = !is_current_;
  if (program_ == 0) create_graphics();
  if (mesh_is_new) upload(picture);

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
                  .walked = static_cast<std::size_t>(picture.played)};
  if (shot.width != shot_.width || shot.height != shot_.height) resize_image(shot.width, shot.height);
  if (mesh_is_new || shot != shot_) render(shot);
  shot_ = shot;
  // NOLINTNEXTLINE(performance-no-int-to-ptr): Dear ImGui takes a texture's number as a pointer.
  auto* const texture = reinterpret_cast<ImTextureID>(static_cast<std::uintptr_t>(image_));
  ImGui::GetWindowDrawList()->AddImage(texture, pixels.min / ratio, pixels.max / ratio, {0, 1}, {1, 0});
}

}  // namespace arcwalk::ui
