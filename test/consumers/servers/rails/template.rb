# The application template that `rails new` runs. CLIENT is "ujs" or "turbo", and CLIENT_SCRIPT is its file.

turbo = ENV.fetch("CLIENT") == "turbo"
source_paths.unshift __dir__

# Thor's `gsub_file` says nothing when the generator's text is not what we expect.
def replace(path, old, new)
  raise "#{path} has no #{old.inspect}" unless File.read(path).include?(old)
  gsub_file(path, old) { new }
end

# Debian's `rails` package brings webpacker and its own Node.js, so we name the parts.
gems = %w[railties activerecord actionpack actionview sqlite3 webrick]
create_file "Gemfile", gems.map { |name| "gem '#{name}'\n" }.join, force: true

generate :scaffold, "Author name:string --no-timestamps"
generate :scaffold, "Book title:string author:references notes:text cover:string --no-timestamps"
generate :migration, "AddLockVersionToBooks lock_version:integer"
generate :model, "Session --no-timestamps"
rails_command "db:migrate"

layout = "app/views/layouts/application.html.erb"
books = "app/controllers/books_controller.rb"
authors = "app/controllers/authors_controller.rb"
book_form = "app/views/books/_form.html.erb"
book_list = "app/views/books/index.html.erb"
book_page = "app/views/books/show.html.erb"
author_list = "app/views/authors/index.html.erb"

# 1. What a scaffold lacks for the jobs, written as it would be without any dialog.

directory "app", force: true
route "resource :session, only: [:new, :create]"
create_file "public/stylesheets/application.css", File.read("app/assets/stylesheets/scaffold.css")

replace book_form, "form.text_field :author_id", "form.collection_select :author_id, Author.all, :id, :name, prompt: true"
replace book_form, "form.text_field :cover", "form.file_field :cover"
replace book_form, "<%= form.submit %>", <<~ERB
  <%= form.hidden_field :lock_version %>
  <%= form.submit %>
  <%= form.submit 'Save and continue editing', name: 'continue' %>
  <%= link_to 'New Author', new_author_path %>
ERB
replace books, "redirect_to @book,", "redirect_to params[:continue] ? edit_book_path(@book) : @book,"
replace books, ":notes, :cover", ":notes, :cover, :lock_version"
replace books, "before_action :set_book", <<~RUBY.chomp
  rescue_from ActiveRecord::StaleObjectError do
    @book.errors.add(:base, "Someone else has changed this book.")
    render :edit, status: :conflict
  end
  before_action :set_book
RUBY
replace books, "@book.destroy", <<~RUBY
  if @book.notes == "On loan"
    return redirect_to books_path, status: :see_other, notice: "Unable to delete a book that is on loan."
  end
  @book.destroy
RUBY
prepend_to_file "app/views/books/edit.html.erb", %(<p id="notice"><%= notice %></p>\n)
append_to_file book_page, "| <%= link_to 'Destroy', @book, method: :delete, data: { confirm: 'Are you sure?' } %>\n"
append_to_file book_list, "| <%= link_to 'Browse authors', authors_path %>\n"

replace authors, "@authors = Author.all", <<~RUBY
  @page = params.fetch(:page, 1).to_i
  found = Author.where("name LIKE ?", "%\#{params[:q]}%").order(:id)
  @authors = found.limit(3).offset(3 * (@page - 1))
  send_data found.map { |author| "\#{author.id},\#{author.name}\\n" }.join, filename: "authors.csv" if request.format.csv?
RUBY
append_to_file author_list, <<~ERB
  | <%= link_to 'Next', authors_path(q: params[:q], page: @page + 1) %>
  | <%= link_to 'Export', authors_path(format: :csv) %>
  <%= form_with url: authors_path, method: :get do |form| %>
    <%= form.label :q, 'Search' %> <%= form.search_field :q, value: params[:q] %>
  <% end %>
ERB

# 2. The script that Rails ships for links and forms. Turbo needs the statuses and attributes of Rails 7's scaffold.

if turbo
  [books, authors].product(%w[new edit]) do |controller, view|
    replace controller, "render :#{view}", "render :#{view}, status: :unprocessable_entity"
  end
  replace books, "redirect_to books_url,", "redirect_to books_url, status: :see_other,"
  [book_list, book_page].each do |view|
    replace view, "method: :delete, data: { confirm:", "data: { turbo_method: :delete, turbo_confirm:"
  end
end
create_file "public/client.js", File.read(ENV.fetch("CLIENT_SCRIPT"))
replace layout, "</head>", %(<script src="/client.js"></script>\n</head>)

# 3. All that is here for the dialog's sake: the script tag, and attributes.

replace layout, "</head>", %(<script src="/wx-server.min.js"></script>\n</head>)
replace book_list, "<table>", '<table id="books">'
replace book_list, "new_book_path", "new_book_path, data: { wx_open: 'inline', wx_accept: '/books/:id' }"
replace book_list, "'Show', book", "'Show', book, data: { wx_open: 'inline' }"
replace book_list, "edit_book_path(book)", "edit_book_path(book), data: { wx_open: 'inline', wx_accept: '/books/:id', wx_update: '#books' }"
replace book_list, "authors_path", "authors_path, data: { wx_open: 'inline', wx_follow: '' }"
replace book_form, "new_author_path", "new_author_path, data: { wx_open: 'inline', wx_accept: '/authors/:id', wx_into: '#book_author_id' }"
