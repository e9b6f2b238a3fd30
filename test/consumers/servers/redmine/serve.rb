# Serves a copy of Debian's Redmine on the loopback address, with a new database. Run it in that copy.
require "fileutils"

host, port = ARGV

def replace(path, old, new)
  text = File.read(path)
  raise "#{path} has no #{old.inspect}" unless text.include?(old)
  File.write(path, text.sub(old) { new })
end

# 1. All that is here for the dialog's sake: the script tag, and attributes.

replace "app/views/layouts/base.html.erb", "</head>", %(<script src="/wx-server.min.js"></script>\n</head>)

def mark_link(path, link, attributes = {})
  data = { wx_open: "", wx_select: "#content", **attributes }
  replace "app/#{path}", link, "#{link}, :data => #{data}"
end

saved = { wx_accept: "/issues/:id" }
mark_link "views/issues/index.html.erb", "_new_project_issue_path(@project)", saved
mark_link "views/context_menus/issues.html.erb", "edit_issue_path(@issue)", saved.merge(wx_update: "table.issues")
mark_link "helpers/queries_helper.rb", "when :subject\n        link_to value, issue_path(item)", wx_update: "table.issues"
mark_link "views/projects/show.html.erb", "l(:label_issue_view_all), project_issues_path(@project, :set_filter => 1)"
mark_link "views/versions/index.html.erb", "link_to_version version"

# 2. An instance, as Debian's package lays one out. Redmine sends no mail until it is told how to.

FileUtils.mkdir_p %w[config files log tmp].map { |name| "instances/default/#{name}" }
File.write "instances/default/config/secret_key.txt", "only-for-tests"
File.write "instances/default/config/database.yml", "production: { adapter: sqlite3, database: redmine.db, timeout: 5000 }"
File.write "Gemfile.local", "gem 'webrick'\ngem 'sqlite3', '~> 1.4.0'\n"

require "./config/application"
# Some models read their tables as they load, and there are no tables yet.
Rails.application.config.before_initialize { |app| app.config.eager_load = false }
Rails.application.initialize!
ActiveRecord::Tasks::DatabaseTasks.migrate
ActiveRecord::Base.descendants.each(&:reset_column_information)
Redmine::DefaultData::Loader.load("en")

# 3. The bookshop. A book is an issue, and its author is the issue's category.

Setting.login_required = "1"
Setting.notified_events = []
Setting.per_page_options = "3"
Setting.password_min_length = "6"
ann = User.find_by!(login: "admin")
ann.update!(login: "ann", password: "secret", must_change_passwd: false)

authors = ["Herbert", "Austen", "Asimov", "Le Guin", "Lem", "Verne"]
books, people = %w[Books Authors].map { |name| Project.create!(name: name, identifier: name.downcase) }
herbert, austen = authors.map { |name| books.issue_categories.create!(name: name) }
on_loan = books.versions.create!(name: "On loan")
issue = { author: ann, tracker: Tracker.find_by!(name: "Feature") }
Issue.create!(project: books, subject: "Dune", category: herbert, **issue)
Issue.create!(project: books, subject: "Emma", category: austen, fixed_version: on_loan, **issue)
# Redmine lists the newest issue first.
authors.reverse_each { |name| Issue.create!(project: people, subject: name, **issue) }

Rack::Handler.get("webrick").run(Rails.application, Host: host, Port: port, AccessLog: [])
