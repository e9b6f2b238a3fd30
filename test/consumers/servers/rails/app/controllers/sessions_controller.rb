class SessionsController < ApplicationController
  skip_before_action :require_sign_in

  def new
  end

  def create
    return redirect_to new_session_path unless params.values_at(:username, :password) == %w[ann secret]
    return_to = session[:return_to]
    reset_session
    session[:id] = Session.create!.id
    redirect_to return_to || books_path
  end
end
